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
])('finds nothing in: %s', (text) => expect(found(text)).toEqual([]))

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
