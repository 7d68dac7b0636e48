/** What the reader asks for, by the names that it has in the address. 0 is no limit. */
export interface Criteria {
  s: string
  tag: string[]
  time: number
  ingredients: number
  category: string
  cuisine: string
  average: number
  sort: string
}

const SORTS = ['newest', 'rating', 'time', 'title']

/** A number above 0, or else 0. */
export function positive(value: unknown): number {
  const number = Number(value)
  return number > 0 && number < Infinity ? number : 0
}

export function readCriteria(query = new URLSearchParams()): Criteria {
  return {
    s: query.get('s')?.trim() ?? '',
    tag: [...new Set(query.getAll('tag'))].filter(Boolean),
    time: positive(query.get('time')),
    ingredients: positive(query.get('ingredients')),
    category: query.get('category') ?? '',
    cuisine: query.get('cuisine') ?? '',
    average: positive(query.get('average')),
    sort: SORTS.find((it) => it === query.get('sort')) ?? '',
  }
}

/** `address` with these values in its query. Empty ones leave it, and other names stay. */
export function withQuery(address: string, values: object): string {
  const url = new URL(address)
  for (const [name, value] of Object.entries(values)) {
    url.searchParams.delete(name)
    for (const item of [value].flat()) if (item) url.searchParams.append(name, String(item))
  }
  return url.href
}
