import { expect, test } from 'vitest'
import { readDuration, readMinutes } from './duration.js'
import { readServings } from './servings.js'

test.each([
  '90',
  '1 hr 30',
  '1½ hours',
  '1 1/2 hrs',
  '1,5 Std.',
  '1:30',
  '01:30:00',
  'PT1H30M',
  'P0DT1H30M',
  '1h30',
  '1h30m',
  '1 hour and 30 minutes',
  '1 Std. 30 Min.',
  'an hour and a half',
  'one and a half hours',
  'une heure et demie',
  '1小时30分钟',
  '一个半小时',
  'ninety minutes',
  '1 hora e meia',
  "un'ora e mezza",
  'anderhalf uur',
  '1 godz. 30 min',
  'полтора часа',
  '1 ч 30 мин',
  '1時間30分',
  '1時間半',
])('%s is 90 minutes and no more', (text) => {
  expect(readDuration(text)).toEqual({ minutes: 90, isPlain: true })
})

test.each([
  ['20-25 min', 20],
  ['1 to 2 hours', 60],
  ['45 min - 1 hr', 45],
  ['30 ~ 40', 30],
  ['between 1 and 2 hours', 60],
  ['около 30 минут', 30],
  ['~10 minutes', 10],
  ['12h+', 720],
  ['10 min + 2 hours rising', 10],
  ['1 hour (30 min active)', 60],
  ['at least 2 days', 2880],
])('%s starts at %d minutes', (text, minutes) => {
  expect(readDuration(text)).toEqual({ minutes, isPlain: false })
})

test.each(['1 halbe Stunde', '1 demi-heure', 'half-hour', 'mezz’ora', '半个小时'])(
  '%s is half an hour',
  (text) => {
    expect(readMinutes(text)).toBe(30)
  },
)

test.each(['', '-', 'overnight', '2 nights', '-5', '10mni', '350 F'])('%j is no time', (text) => {
  expect(readMinutes(text)).toBeNull()
})

test.each([
  ['4-6', 4],
  ['16 buns', 16],
  ['pour 8 personnes', 8],
  ['Serves four', 4],
  ['两人份', 2],
  ['a dozen', 12],
  ['meia dúzia', 6],
  ['четыре порции', 4],
  ['Five-dozen cookies', 60],
  ['half a dozen', 6],
  ['one 9-inch pie', 1],
  ['9x13 pan', null],
  ['0', null],
  ['depends', null],
])('%s serves %s', (text, servings) => {
  expect(readServings(text)).toBe(servings)
})
