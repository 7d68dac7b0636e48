/** Letters that do not come apart into a plain letter and an accent. */
const LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ħ: 'h',
  ŧ: 't',
  ŋ: 'n',
  ĳ: 'ij',
  ŀ: 'l',
  ſ: 's',
  ə: 'e',
  ª: 'a',
  º: 'o',
  '€': 'e',
  '×': 'x',
}

const LETTERS_BY_LANGUAGE: Record<string, Record<string, string>> = {
  de: { ä: 'ae', ö: 'oe', ü: 'ue' },
  da: { ø: 'oe', å: 'aa' },
  sr: { đ: 'dj' },
  bs: { đ: 'dj' },
}

/** WordPress's limit, counted in the percent-encoded form. */
const MAX_LENGTH = 200

/** Words that need nothing but lower case and hyphens. */
const PLAIN = /^(?:[a-z\d]+(?:[ -][a-z\d]+)*)?$/i

/** WordPress stores the slugs of other alphabets percent-encoded. */
function decodeSlug(slug: string): string {
  try {
    return decodeURIComponent(slug)
  } catch {
    return slug
  }
}

function shorten(slug: string): string {
  if (slug.length <= MAX_LENGTH && /^[\w-]*$/.test(slug)) return slug.replace(/-$/, '')
  let kept = ''
  let length = 0
  for (const character of slug) {
    length += encodeURIComponent(character).length
    if (length > MAX_LENGTH) break
    kept += character
  }
  return kept.replace(/-$/, '')
}

/** The slug that WordPress makes of a text, not percent-encoded. Empty if nothing is left. */
export function slugify(text: string, language: string): string {
  if (PLAIN.test(text)) return shorten(text.toLowerCase().replaceAll(' ', '-'))
  const local = LETTERS_BY_LANGUAGE[language.toLowerCase().split(/[-_]/)[0] ?? '']
  const slug = decodeSlug(text)
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(nbsp|ndash|mdash|#160|#8211|#8212);/g, '-')
    .replace(/&#?\w+;/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/\P{ASCII}/gu, (letter) => local?.[letter] ?? letter)
    .replace(/(?:\p{Script=Latin}\p{M}*)+/gu, (word) =>
      word.normalize('NFD').replace(/\p{M}/gu, ''),
    )
    .replace(/\P{ASCII}/gu, (letter) => LETTERS[letter] ?? letter)
    .replace(/[\s./\p{Pd}]+/gu, '-')
    .replace(/[°©®™]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}\p{So}_-]/gu, '')
    .replace(/-+/g, '-')
    .replace(/^-/, '')
  return shorten(slug)
}
