import { expect, test } from 'vitest'
import { findTimers, markTimers } from './timers.js'

const found = (text) =>
  findTimers(text).map((it) => [text.slice(it.start, it.end), it.seconds / 60])

test.each([
  ['10 minutes', 10],
  ['1½ hours', 90],
  ['1 1/2 hours', 90],
  ['1 hr 30 min', 90],
  ['1h30', 90],
  ['1h30min', 90],
  ['1 h 30 min', 90],
  ['1 hour and 15 minutes', 75],
  ['10-12 min', 10],
  ['10 to 12 minutes', 10],
  ['half an hour', 30],
  ['another minute', 1],
  ['an hour and a half', 90],
  ['one and a half hours', 90],
  ['half a minute', 0.5],
  ['a quarter of an hour', 15],
  ['Twenty-five minutes', 25],
  ['forty-five minutes', 45],
  ['5 more minutes', 5],
  ['30 seconds', 0.5],
  ['30-second', 0.5],
  ['10&nbsp;min', 10],
  ['1,5 Stunden', 90],
  ['1 Std. 30 Min', 90],
  ['eine halbe Stunde', 30],
  ['eine Viertelstunde', 15],
  ['zehn Minuten', 10],
  ['une demi-heure', 30],
  ['un quart d’heure', 15],
  ['10 à 15 minutes', 10],
  ['media hora', 30],
  ['una hora y media', 90],
  ['20 minutos', 20],
  ["mezz'ora", 30],
  ['un’ora', 60],
  ['venti minuti', 20],
  ['1 bis maximal 2 Std', 60],
  ['10 to about 15 minutes', 10],
  ['uma hora e meia', 90],
  ['een half uur', 30],
  ['een kwartier', 15],
  ['półtorej godziny', 90],
  ['10 do 15 minut', 10],
  ['полчаса', 30],
  ['1 час 20 минут', 80],
  ['двадцать пять минут', 25],
  ['10分', 10],
  ['1時間半', 90],
  ['5〜6分間', 5],
  ['treinta y cinco minutos', 35],
])('finds %s', (words, minutes) => {
  expect(found(`Cook ${words}, then serve.`)).toEqual([[words, minutes]])
})

test.each([
  ['10分钟', 10],
  ['十五分钟', 15],
  ['半小时', 30],
  ['一个半小时', 90],
  ['3-5 分钟', 3],
  ['1分30秒', 1.5],
])('finds %s in Chinese', (words, minutes) => {
  expect(found(`小火煮${words}即可`)).toEqual([[words, minutes]])
})

test.each([
  'Add a second egg.',
  'Add 2 minced cloves and 3 hot peppers.',
  'Wait a few minutes.',
  'Keeps 3 days or 72 hours.',
  'Heat to 200°C.',
  '煎至七分熟',
  'Mélanger une seconde fois.',
  'Add 2 oranges.',
  'Добавить 1 ч. л. соли.',
  '2人分を3分の1に切り、十分に混ぜる',
])('finds nothing in: %s', (text) => expect(found(text)).toEqual([]))

test.each([
  ['Bake between 10 and 15 minutes.', 10],
  ['Zwischen 1 und 2 Stunden backen.', 60],
  ['Hornear entre veinte y treinta minutos.', 20],
  ['Варить от 10 до 15 минут.', 10],
  ['Repeat steps 2 and 3 minutes later, serve.', 3],
])('%s is a timer of %d minutes', (text, minutes) => {
  expect(found(text).map((it) => it[1])).toEqual([minutes])
})

test('keeps separate times apart', () => {
  expect(found('Bake 1 hour. 5 minutes before the end, stir for 2 min.')).toEqual([
    ['1 hour', 60],
    ['5 minutes', 5],
    ['2 min', 2],
  ])
})

test('marks text only, never a link, code or an attribute', () => {
  const rest =
    '<a href="/x">5 min <b>6 min</b></a><code>7 min</code><img alt="a > 8 min"><!-- 9 min -->'
  expect(markTimers(`${rest}<em>Boil 2 min</em>`)).toBe(
    `${rest}<em>Boil <span data-timer="120">2 min</span></em>`,
  )
})
