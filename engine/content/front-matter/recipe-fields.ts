import { isRecord } from '../../common/is-record.js'
import { describe, type Report } from '../../common/report.js'
import { spellingOf, type Yaml } from '../../formats/data/yaml.js'
import { readDuration } from '../../recipe/duration.js'
import { readServings } from '../../recipe/servings.js'
import { patternOf } from '../../recipe/vocabulary/words.js'
import type { Settings } from '../../settings/settings.js'
import type { AuthorRating, Fact, Measures } from '../recipe.js'
import { type FieldGroup, inline, readGroups } from './field-lists.js'
import { readNutrition } from './nutrition.js'
import { readRating } from './rating.js'

export type { FieldGroup }

/** What front matter says of a recipe. */
export interface RecipeFields {
  /** Only what is stated: `totalMinutes` is not yet summed. */
  measures: Measures & { restMinutes: number | null }
  facts: Fact[]
  authorRating: AuthorRating | null
  /** Amounts as written, by schema.org's names: `{ calories: '520', proteinContent: '14 g' }`. */
  nutrition: Record<string, string>
  ingredients: FieldGroup[]
  steps: FieldGroup[]
  /** Other text that belongs on the page, such as `notes:` and `equipment:`, under its key. */
  extras: FieldGroup[]
  subRecipes: { title: string; line: number | undefined }[]
}

const TIMES = ['prep', 'cook', 'rest', 'total'] as const
const NONE = new RegExp(`^(?:[-–—?]*|false|${patternOf('facts.none')})$`, 'i')
const WEB_ADDRESS = /^https?:\/\/\S+$/i
const LINK = /^\[(.+)\]\((http\S+)\)$/
/** Cooklang's way: `Gran's book <https://example.com>`. */
const NAMED_ADDRESS = /^([^<]*?) ?<(http[^\s>]+)>$/

function stated(value: unknown): string {
  const text = inline(value)
  return NONE.test(text) ? '' : text
}

function readTime(key: (typeof TIMES)[number], yaml: Yaml, report: Report) {
  const name = `${key}Time`
  const value = yaml.written[name]
  // `{ hours: 1, minutes: 30 }`
  const parts = isRecord(value) && Object.entries(value).map(([unit, n]) => `${inline(n)} ${unit}`)
  const text = parts && readDuration(parts.join(' '))?.isPlain ? parts.join(' ') : stated(value)
  const duration = readDuration(text)
  if (!duration && /^-?\d/.test(text) && !/night|nacht|nächte|nuit|noche|nott/i.test(text)) {
    report.warn(
      yaml.lineOf([name]),
      `"${spellingOf(yaml, name)}" is ${describe(text)}, which is not a time that Parboil can ` +
        'read, so it is shown as written. Write it like 45 min or 1 hr 30.',
    )
  }
  const fact: Fact = duration?.isPlain ? { key, text, minutes: duration.minutes } : { key, text }
  return { minutes: duration?.minutes ?? null, facts: text && fact.minutes !== 0 ? [fact] : [] }
}

function readYield(yaml: Yaml, report: Report) {
  const texts = [...new Set([yaml.written.servings, yaml.written.yield].flat().map(stated))]
  const [first = '', ...more] = texts.filter(Boolean)
  const servings = readServings(first)
  if (servings === null && /^(-\d+|0)$/.test(first)) {
    report.warn(
      yaml.lineOf(['servings']),
      `"${spellingOf(yaml, 'servings')}" is "${first}". Write a number above 0, like 4.`,
    )
  }
  return { servings, text: more.length > 0 ? `${first} (${more.join(', ')})` : first }
}

/** A name, an address, a Markdown link, or a group with a name and an address. */
function readCredit(key: Fact['key'], value: unknown, address?: unknown): Fact[] {
  if (Array.isArray(value)) return value.flatMap((each) => readCredit(key, each, address))
  const all = [...(isRecord(value) ? Object.values(value) : [value]), address].map(stated)
  const parts = all.flatMap(
    (part) => (LINK.exec(part) ?? NAMED_ADDRESS.exec(part))?.slice(1) ?? part,
  )
  const url = parts.find((part) => WEB_ADDRESS.test(part))
  const text = parts.filter((part) => part && part !== url).join(', ') || url
  if (!text) return []
  return [url ? { key, text, url } : { key, text }]
}

function labelOf(yaml: Yaml, key: string): string {
  const words = spellingOf(yaml, key).replace(/[_-]+|(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
  return words.replace(/^./u, (letter) => letter.toUpperCase())
}

function readExtra(yaml: Yaml, key: string): FieldGroup[] {
  const groups = readGroups(yaml, key)
  const [first, ...rest] = groups
  if (!first) return []
  const name = labelOf(yaml, key)
  return first.name ? [{ name, lines: [] }, ...groups] : [{ ...first, name }, ...rest]
}

/** Reads front matter whose keys `readFrontMatter` has put into canonical spelling. */
export function readRecipeFields(yaml: Yaml, settings: Settings, report: Report): RecipeFields {
  const { written } = yaml
  const times = TIMES.map((key) => readTime(key, yaml, report))
  const [prepMinutes = null, cookMinutes = null, restMinutes = null, totalMinutes = null] =
    times.map((time) => time.minutes)
  const { servings, text } = readYield(yaml, report)
  const difficulty = stated(written.difficulty)
  const { nutrition, others } = readNutrition(written, settings.keys)
  const extras = ['equipment', 'notes', 'tips'].flatMap((key) => readExtra(yaml, key))
  if (others.length > 0) {
    const lines = others.map((markdown) => ({ markdown, line: yaml.lineOf(['nutrition']) }))
    extras.push({ name: labelOf(yaml, 'nutrition'), lines })
  }
  const facts = times.flatMap((time) => time.facts)
  if (text) facts.push({ key: 'servings', text })
  if (difficulty) facts.push({ key: 'difficulty', text: difficulty })
  facts.push(...readCredit('source', written.source, written.sourceUrl))
  facts.push(...readCredit('imageCredit', written.imageCredit))
  return {
    measures: {
      servings,
      yield: text || null,
      prepMinutes,
      cookMinutes,
      restMinutes,
      totalMinutes,
    },
    facts,
    authorRating: readRating(written.rating, Number(written.maxRating) || settings.maxRating),
    nutrition,
    ingredients: readGroups(yaml, 'ingredients'),
    steps: readGroups(yaml, 'steps'),
    extras,
    subRecipes: readGroups(yaml, 'components')
      .flatMap((group) => group.lines)
      .map(({ markdown, line }) => ({ title: markdown, line })),
  }
}
