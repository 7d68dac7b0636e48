const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '')

/** Whether one letter added, dropped, changed or swapped turns `a` into `b`. */
function oneSlipApart(a: string, b: string): boolean {
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const sameAfter = (skipA: number, skipB: number) => a.slice(at + skipA) === b.slice(at + skipB)
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && sameAfter(2, 2)
  return sameAfter(1, 1) || sameAfter(1, 0) || sameAfter(0, 1) || swapped
}

/** The known name that an unknown one is probably a slip for. */
export function nearMiss(name: string, known: readonly string[]): string | undefined {
  if (known.includes(name)) return undefined
  const typed = plain(name)
  return (
    known.find((candidate) => plain(candidate) === typed) ??
    known.find((candidate) => candidate.length > 3 && oneSlipApart(typed, plain(candidate)))
  )
}
