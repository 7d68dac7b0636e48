import type { Item } from '../wxr/item.js'

export const metaOf = (item: Item, key: string): string => item.meta.get(key)?.[0]?.trim() ?? ''

export const termsOf = (item: Item, ...taxonomies: string[]): string[] =>
  item.terms.filter(({ taxonomy }) => taxonomies.includes(taxonomy)).map(({ name }) => name)
