/** Headings and keys repeat from file to file, and they are short. */
const LONGEST = 80
const MOST = 2000

/** A pure function of a text that remembers its answers for short texts. Never change an answer. */
export function memoize<T extends NonNullable<unknown> | null>(
  compute: (text: string) => T,
): (text: string) => T {
  const answers = new Map<string, T>()
  return (text) => {
    if (text.length > LONGEST) return compute(text)
    const known = answers.get(text)
    if (known !== undefined) return known
    if (answers.size >= MOST) answers.clear()
    const answer = compute(text)
    answers.set(text, answer)
    return answer
  }
}
