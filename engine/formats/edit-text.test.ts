import fc from 'fast-check'
import { expect, test } from 'vitest'
import { editText } from './edit-text.js'

const edited = (bytes, change) => {
  const file = editText('a.md', bytes, 'en')
  return file.bytesWith(change(file.text))
}
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['Windows line ends', Buffer.from],
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => utf16(`\ufeff${text}`)],
  ['big-endian UTF-16', (text) => utf16(`\ufeff${text}`).swap16()],
  ["an old Mac's line ends", (text) => Buffer.from(text.replaceAll('\r\n', '\r'))],
  ['accents as letters of their own', (text) => Buffer.from(text.normalize('NFD'))],
])('a file keeps %s', (_, save) => {
  const after = edited(save('Crème\r\nb\r\n'), (text) => text.replace('b\n', 'x\ny\n'))
  expect(after).toEqual(save('Crème\r\nx\r\ny\r\n'))
})

test('lines around a change keep their own ends', () => {
  const after = edited(Buffer.from('a\r\nb\nc\r\nd\ne\r\nf\n'), (it) => it.replace('c', 'x\ny'))
  expect(after.toString()).toBe('a\r\nb\nx\r\ny\r\nd\ne\r\nf\n')
})

test('any text reads back as typed, and an unchanged one gives the same bytes', () => {
  const textOf = (...pieces) => fc.array(fc.constantFrom(...pieces)).map((it) => it.join(''))
  const old = textOf('a', 'b', '\n', '\r\n')
  fc.assert(
    fc.property(old, textOf('a', 'b', '\n'), (before, typed) => {
      expect(edited(Buffer.from(before), (it) => it).toString()).toBe(before)
      expect(
        editText(
          'a.md',
          edited(Buffer.from(before), () => typed),
          'en',
        ).text,
      ).toBe(typed)
    }),
    { seed: 1 },
  )
})

test('a file in a code page becomes UTF-8, with its line ends', () => {
  const after = edited(Buffer.from('Cr\xe8me\r\n', 'latin1'), (text) => `${text}½\n`)
  expect(after.toString()).toBe('Crème\r\n½\r\n')
})

test('a file whose letters cannot be read for sure is refused', () => {
  const bytes = Buffer.concat([Buffer.from('Crème brûlée à côté\n'), Buffer.from([0xe8])])
  expect(() => editText('a.md', bytes, 'en')).toThrow(/^a\.md:2 .*damaged/)
})
