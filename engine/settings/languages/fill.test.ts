import { expect, test } from 'vitest'
import { plural } from './fill.js'

test('a count is written as Intl writes it, in every language', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const languages = letters
    .flatMap((a) => letters.map((b) => a + b))
    .flatMap((it) => [it, `${it}-IN`, `${it}-EG`])
  for (const language of [...languages, 'bn-Latn', 'en-u-nu-thai', 'tok']) {
    const counts = [0, 7, 999, 1000, 1.5, -1]
    const { format } = new Intl.NumberFormat(language)
    const written = counts.map((count) => plural({ language, other: '{count}' }, count))
    expect(written, language).toEqual(counts.map(format))
  }
})
