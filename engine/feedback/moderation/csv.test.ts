import { expect, test } from 'vitest'
import { submissionsAsCsv } from './csv.js'

const blank = { id: 'a', fields: {} }
const lastCell = (message, isTerminal = false) =>
  submissionsAsCsv([{ ...blank, message }], isTerminal).split('a,,,,,,,,,,')[1]

test('a file is marked as UTF-8, and has a column for each custom field', () => {
  const list = [
    { ...blank, name: '汤', fields: { diet: ['vegan', 'raw'] } },
    { ...blank, fields: { status: 'x', constructor: 'y' } },
  ]
  expect(submissionsAsCsv(list, false)).toBe(
    '\ufeffid,createdAt,status,form,recipe,rating,maxRating,name,email,subject,message,' +
      'diet,fields.status,constructor\r\na,,,,,,,汤,,,,"vegan, raw",,\r\na,,,,,,,,,,,,x,y\r\n',
  )
})

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1', "'-1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  [' =1', "' =1"],
  ['\tx', `"'\tx"`],
  ['\rx', `"'\rx"`],
  ['a "b"\nc', '"a ""b""\nc"'],
])('%j stays text', (message, cell) => {
  expect(lastCell(message)).toBe(`${cell}\r\n`)
})

test('no control character reaches a terminal', () => {
  expect(lastCell('x\u001b[2J\u009b\r\u202e', true)).toBe('x\ufffd[2J\ufffd \ufffd\n')
})
