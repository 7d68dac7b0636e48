interface Sortable {
  /** Its place among all recipes, newest first. */
  place: number
  title: string
  minutes: number
  average: number
  votes: number
}

/** `found` in the order that `sort` names, if any. What is unknown comes last. */
export function sorted<Item extends Sortable>(found: Item[], sort: string): Item[] {
  const language = globalThis.document?.documentElement.lang || undefined
  const { compare } = new Intl.Collator(language, { numeric: true })
  const orders: Record<string, (a: Item, b: Item) => number> = {
    newest: (a, b) => a.place - b.place,
    rating: (a, b) => b.average - a.average || b.votes - a.votes,
    time: (a, b) => Number(!a.minutes) - Number(!b.minutes) || a.minutes - b.minutes,
    title: (a, b) => compare(a.title, b.title),
  }
  return orders[sort] ? [...found].sort(orders[sort]) : found
}
