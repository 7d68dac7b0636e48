/**
 * The spellings that an entry of a language file stands for, in order. `(a|b)` and `[ab]` are
 * choices, and `?` makes what is before it optional: `lea(f|ves)`, `eggs?`. All else is literal.
 */
export function expand(entry: string): string[] {
  const signs = [...entry]
  const unbalanced = (): Error => new Error(`The brackets of "${entry}" do not match.`)

  function piece(sign: string): string[] {
    if (sign === '(') {
      const inside = choices()
      if (signs.shift() !== ')') throw unbalanced()
      return inside
    }
    if (sign !== '[') return [sign]
    if (!signs.includes(']')) throw unbalanced()
    return signs.splice(0, signs.indexOf(']') + 1).slice(0, -1)
  }

  function choices(): string[] {
    let spellings = ['']
    while (signs[0] && !'|)'.includes(signs[0])) {
      const endings = piece(signs.shift() ?? '')
      if (signs[0] === '?' && signs.shift()) endings.unshift('')
      spellings = spellings.flatMap((start) => endings.map((ending) => start + ending))
    }
    return signs[0] === '|' && signs.shift() ? [...spellings, ...choices()] : spellings
  }

  const spellings = choices()
  if (signs.length > 0) throw unbalanced()
  return spellings
}

const lists = new Map<string, string[][]>([['', []]])

/** The entries of a list, each with its spellings. */
export function readList(list = ''): string[][] {
  const entries = lists.get(list) ?? list.split(/,\s+/).map(expand)
  lists.set(list, entries)
  return entries
}
