import { describe, expect, test } from 'vitest'
import { hasUnreadAmount, scaleIngredient } from './scale.js'

// One case a line, "before → doubled". A line with no arrow must stay as it is.
const CASES = {
  es: `
    1 taza y media de leche → 3 tazas de leche
    1 y 1/2 tazas de harina → 3 tazas de harina
    un limón y medio → 3 limones
    1 kilo y cuarto de papas → 2,5 kilos de papas
    doscientos cincuenta gramos de harina → 500 gramos de harina
    2 huevos por persona`,
  fr: `
    1 litre et demi de lait → 3 litres de lait
    un demi-citron → 1 citron
    1 rôti de 800 g → 2 rôti de 800 g
    2 œufs par personne`,
  de: `
    1 Liter Milch → 2 Liter Milch
    anderthalb Tassen Mehl → 3 Tassen Mehl
    2 bis max. 3 Eier → 4 bis max. 6 Eier
    je 1 TL Salz und Pfeffer → je 2 TL Salz und Pfeffer
    Mehl Typ 405 - 500 g → Mehl Typ 405 - 1000 g
    2 Eier pro Person`,
  it: `
    1 pagnotta da 500g → 2 pagnotte da 500g
    1 bustina di lievito (16 g) → 2 bustine di lievito (16 g)
    1 persona → 2 persone
    un bicchiere e mezzo di latte → 3 bicchieri di latte
    50 g burro per servire → 100 g burro per servire
    80 g di pasta a testa`,
  pt: `
    02 ovos → 4 ovos
    03 colheres de mel → 6 colheres de mel
    1 xícara e meia de farinha → 3 xícaras de farinha
    1 colher (sopa) de sal → 2 colheres (sopa) de sal
    1 xícara (chá) e meia de leite → 3 xícaras (chá) de leite
    um limão → 2 limões
    1 lata de milho (200 g) → 2 latas de milho (200 g)
    2 ovos por pessoa`,
  nl: `
    anderhalve liter melk → 3 liter melk
    200 gram bloem → 400 gram bloem
    1 groot ei → 2 grote eieren
    2 of 3 uien → 4 of 6 uien
    1 blik tomaten van 400 g → 2 blikken tomaten van 400 g
    100 g pasta p.p.
    1 dag oud brood`,
  pl: `
    sok z 1 cytryny → sok z 2 cytryn
    sok z połowy cytryny → sok z 1 cytryny
    żółtka z 2 dużych jajek → żółtka z 4 dużych jajek
    około 2 łyżek miodu → około 4 łyżek miodu
    1 łyżkę miodu → 2 łyżki miodu
    1 łyżka cukru → 2 łyżki cukru
    3 łyżki cukru → 6 łyżek cukru
    1/4 szklanki mleka → ½ szklanki mleka
    pół szklanki mleka → 1 szklanka mleka
    2 i pół łyżki → 5 łyżek
    3 duże jajka → 6 dużych jajek
    śmietana 18% 200 ml → śmietana 18% 400 ml
    2 jajka na osobę`,
  ru: `
    сок 1 лимона → сок 2 лимонов
    сок половины лимона → сок 1 лимона
    около 2 стаканов воды → около 4 стаканов воды
    1 чайную ложку мёда → 2 чайные ложки мёда
    Сахар 200 г → Сахар 400 г
    Яйца - 2 или 3 шт. → Яйца - 4 или 6 шт.
    Мука - 1 и 1/2 стакана → Мука - 3 стакана
    3 зубчика чеснока → 6 зубчиков чеснока
    1 столовая ложка мёда → 2 столовые ложки мёда
    соль 0,5 ч.л. → соль 1 ч.л.
    полстакана молока → 1 стакан молока
    2 банки по 400 г → 4 банки по 400 г
    соль и перец — по 1/2 ч. л. → соль и перец — по 1 ч. л.
    яйцо С1 — 2 шт → яйцо С1 — 4 шт
    2 яйца на порцию`,
  ja: `
    卵 3個 → 卵 6個
    みりん 大さじ1 → みりん 大さじ2
    醤油…大さじ1と1/2 → 醤油…大さじ3
    砂糖 大さじ１・１/２ → 砂糖 大さじ3
    酒 大さじ1〜2 → 酒 大さじ2〜4
    玉ねぎ 1個半 → 玉ねぎ 3個
    にんじん 1/3本 → にんじん ⅔本
    レモン 4分の1個 → レモン ½個
    鶏もも肉 2枚(1枚250g) → 鶏もも肉 4枚(1枚250g)
    トマト 1缶(400g) → トマト 2缶(400g)
    三つ葉 1束 → 三つ葉 2束
    1人あたり100g
    七味唐辛子 少々`,
  zh: `
    面粉三百五十克 → 面粉700克
    一斤半肉 → 3斤肉
    肉二斤三两 → 肉4斤6两
    十三香`,
}

describe.each(Object.entries(CASES))('in %s', (language, table) => {
  const rows = table
    .trim()
    .split('\n')
    .map((row) => row.trim().split(' → '))
  test.each(rows.map(([line, doubled = line]) => [line, doubled]))('%s', (line, doubled) => {
    expect(scaleIngredient(line, { factor: 2, language })).toBe(doubled)
    expect(hasUnreadAmount(line, language)).toBe(false)
  })
})

test.each([
  ['2 ägg', '4 ägg', false],
  ['200 g smör', '400 g smör', false],
  ['salt', 'salt', false],
  ['Мед 2 лъжици', 'Мед 4 лъжици', true],
  ['3 tojás fejenként', '6 tojás fejenként', true],
  ['80 g rýže na osobu', '160 g rýže na osobu', true],
  ['en halv lök', 'en halv lök', true],
  ['2 till 3 ägg', '4 till 6 ägg', true],
  ['1 och 1/2 dl socker', '1 och 1/2 dl socker', true],
  ['Извара от 200 гр. 1 кутия', 'Извара от 200 гр. 1 кутия', true],
])('in a language with no file, %s doubles to %s', (line, doubled, isUnread) => {
  expect(scaleIngredient(line, { factor: 2, language: 'sv' })).toBe(doubled)
  expect(hasUnreadAmount(line, 'sv')).toBe(isUnread)
})

test('a spoon with no count is marked, though its weight scales', () => {
  expect(hasUnreadAmount('czubata łyżka miodu - 30 g', 'pl')).toBe(true)
})
