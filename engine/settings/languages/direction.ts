const RIGHT_TO_LEFT = /^(Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/
const known = new Map<string, boolean>()

/** Goes by the script, since a language may have two: `pa` is left to right, and `pa-Arab` not. */
export function isRightToLeft(language: string): boolean {
  const answer =
    known.get(language) ?? RIGHT_TO_LEFT.test(new Intl.Locale(language).maximize().script ?? '')
  known.set(language, answer)
  return answer
}
