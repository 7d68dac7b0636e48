import { expect, test } from 'vitest'
import { slugify } from './slug.js'

test.each([
  ['Bánh Mì Đà Nẵng', 'en', 'banh-mi-da-nang'],
  ['Süße Klöße', 'en', 'susse-klosse'],
  ['Süße Klöße', 'de-AT', 'suesse-kloesse'],
  ['Rødgrød på ske', 'da', 'roedgroed-paa-ske'],
  ['Cafe\u0301', 'en', 'cafe'],
  ['Nan’s <b>Fish</b> &amp; Chips!', 'en', 'nans-fish-chips'],
  ['8×8 tin, 180°C — 1/2 h.', 'en', '8x8-tin-180c-1-2-h'],
  ['Чай с мёдом', 'ru', 'чай-с-мёдом'],
  ['%e8%b1%86%e8%85%90', 'zh', '豆腐'],
  ['70% cocoa', 'en', '70-cocoa'],
  ['../a\\b?c#d', 'en', 'abcd'],
  ['🌮 day', 'en', '🌮-day'],
  ['汤'.repeat(40), 'zh', '汤'.repeat(22)],
  ['Œufs Łódź İzmir Bayıldı', 'en', 'oeufs-lodz-izmir-bayildi'],
  ['Smørrebrød Æble Å', 'en', 'smorrebrod-aeble-a'],
  ['M&M bars', 'en', 'mm-bars'],
  ['Oil&Salt; Dip', 'en', 'oil-dip'],
  ['Feeds 2–3', 'en', 'feeds-2-3'],
  ['Μουσακάς', 'en', 'μουσακάς'],
  ['ต้มยำ', 'en', 'ต้มยำ'],
  ['2½ cups', 'en', '2½-cups'],
  ['$3 or €3 or £3', 'en', '3-or-e3-or-3'],
  ['pot_au_feu', 'en', 'pot_au_feu'],
  ['  --Wide   gaps--  ', 'en', 'wide-gaps'],
  ['¿Más? ¡No!', 'en', 'mas-no'],
  ['Pie + Mash @ Home (Easy), No: 1', 'en', 'pie-mash-home-easy-no-1'],
  ['Fizz™ Pop©', 'en', 'fizz-pop'],
  ['C++', 'en', 'c'],
  ['b'.repeat(210), 'en', 'b'.repeat(200)],
  ['?!', 'en', ''],
])('%s in %s is %s', (text, language, slug) => {
  expect(slugify(text, language)).toBe(slug)
  expect(slugify(slug, language)).toBe(slug)
})
