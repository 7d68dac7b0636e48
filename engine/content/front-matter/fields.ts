import { z } from 'zod'
import type { Report } from '../../common/report.js'
import { isBlank, maxRating, text, validate } from '../../formats/data/schema.js'
import { spellingOf, type Yaml } from '../../formats/data/yaml.js'
import { isAmbiguousDate, readDate } from '../../formats/date.js'
import type { Entry } from '../entry.js'

const oneLine = text.transform((value) => value.replace(/\s+/g, ' '))
const words = (example: string) => oneLine.optional().describe(`text, like ${example}`)

/** Obsidian's `[[Soups]]` and `[[soups|Soups]]` as the words that it shows. */
export const withoutLinks = (value: string): string =>
  value.replace(/\[\[(?:[^[\]|]*\|)?([^[\]|]*)\]\]/g, '$1')

const linkless = oneLine.transform(withoutLinks)

/** A name, or the `name:` of a group as Jekyll and Hugo themes write authors. */
const name = z.union([linkless, z.object({ name: linkless }).transform((group) => group.name)])

function distinct(names: (string | null)[]): string[] {
  const byKey = new Map<string, string>()
  for (const each of names) {
    if (each && !byKey.has(each.toLowerCase())) byKey.set(each.toLowerCase(), each)
  }
  return [...byKey.values()]
}

function names(example: string, split = (value: string) => value.split(/ ?[,，、;] ?/)) {
  return z
    .union([z.array(name.nullable()), name.transform(split)])
    .transform(distinct)
    .optional()
    .describe(`a name or a list of names, like ${example}`)
}

/** Tags are divided by commas, or each marked with #. */
export const splitTags = (value: string): string[] =>
  /^#\S+( #\S+)*$/.test(value) ? value.split(/,? ?#/) : value.split(/ ?[,，、;] ?/)

/** An address, or the first of a list, or the address in a group. */
const address = z.union([
  text,
  z.object({ src: text }).transform((group) => group.src),
  z.object({ url: text }).transform((group) => group.url),
  z.object({ path: text }).transform((group) => group.path),
  z.object({ image: text }).transform((group) => group.image),
  z.object({ feature: text }).transform((group) => group.feature),
])

const schema = z.object({
  title: words('title: "Tomato soup"'),
  slug: words('slug: tomato-soup'),
  id: words('id: tomato-soup'),
  type: words('type: page'),
  template: oneLine
    .transform((value) => value.replace(/^\/?(theme\/)?|\.(ts|js|php)$/g, ''))
    .transform((value) => (value === 'default' ? undefined : value))
    .optional()
    .describe('the name of a template, like template: full-width'),
  excerpt: words('excerpt: "A quick soup."'),
  date: oneLine
    .refine((date) => readDate(date) !== null)
    .optional()
    .describe('a real day, written year-month-day, like 2024-03-31'),
  draft: text.pipe(z.stringbool()).default(false).describe('true or false'),
  image: z
    .union([address, z.array(address).transform((list) => list[0])])
    .optional()
    .describe('the address of a picture, like image: soup.jpg'),
  maxRating: maxRating.optional(),
  tags: names('tags: [soup, quick]', splitTags),
  category: names('category: Dinner'),
  categories: names('categories: [Dinner, Lunch]'),
  cuisine: names('cuisine: Thai'),
  // A comma can be part of one person's name.
  author: names('author: Sam', (value) => [value]),
  aliases: names('aliases: [/old-address/]', (value) => [value]),
})

type Checked = z.output<typeof schema>
export type KnownFields = Omit<Checked, 'date'> & { date?: ReturnType<typeof readDate> }

/** A date that could be either of two days is not guessed, and need not stop the build. */
function withoutAmbiguousDate(yaml: Yaml, report: Report): Yaml {
  const { date } = yaml.written
  if (typeof date !== 'string' || !isAmbiguousDate(date)) return yaml
  const [a = '', b = '', year = ''] = date.split(/\D/).map((part) => part.padStart(2, '0'))
  const days = [`${b}-${a}`, `${a}-${b}`].map((day) => `${year.padStart(4, '20')}-${day}`)
  report.warn(
    yaml.lineOf(['date']),
    `"${spellingOf(yaml, 'date')}" is "${date}", which could be either of two days, so it is ` +
      `not used. Write it year-month-day: ${days.join(' or ')}`,
  )
  return { ...yaml, written: { ...yaml.written, date: null } }
}

/** Most front matter is sound, and then one pass is enough. `validate` goes key by key. */
function readKnown(yaml: Yaml, report: Report): Checked {
  const filled = Object.entries(yaml.written).filter(([, value]) => !isBlank(value))
  return schema.safeParse(Object.fromEntries(filled)).data ?? validate(schema, yaml, report)
}

/** The keys that Parboil knows, and all of the front matter with those keys put in order. */
export function readFields(
  yaml: Yaml,
  report: Report,
  zone?: string,
): { known: KnownFields; fields: Record<string, unknown> } {
  const known = readKnown(withoutAmbiguousDate(yaml, report), report)
  const { title, slug, id, type, excerpt, draft, image, maxRating, tags, aliases } = known
  const checked = { title, slug, id, type, excerpt, draft, image, maxRating, tags, aliases }
  const fields = { ...yaml.data }
  for (const [key, value] of Object.entries(checked)) {
    if (value !== undefined && key in fields) fields[key] = value
    else if (key in yaml.written) delete fields[key]
  }
  return { known: { ...known, date: known.date ? readDate(known.date, zone) : undefined }, fields }
}

const ownTerms = names('[Starter, Main]')

/** The terms in the site's own taxonomies, each of which is a key in front matter. */
export function readOwnTerms(taxonomies: string[], yaml: Yaml, report: Report): Entry['terms'] {
  const own = taxonomies.filter((key) => key !== 'tag' && !Object.hasOwn(schema.shape, key))
  const written = own.filter((key) => Object.hasOwn(yaml.written, key))
  if (written.length === 0) return {}
  const shape = Object.fromEntries(written.map((key) => [key, ownTerms]))
  const found = validate(z.object(shape), yaml, report)
  return Object.fromEntries(written.map((key) => [key, found[key] ?? []]))
}

export function termsOf(known: KnownFields): Entry['terms'] {
  return {
    tag: known.tags ?? [],
    category: distinct([...(known.category ?? []), ...(known.categories ?? [])]),
    cuisine: known.cuisine ?? [],
    author: known.author ?? [],
  }
}
