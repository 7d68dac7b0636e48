import { createReport, type Report } from '../../common/report.js'
import { isBlank } from '../../formats/data/schema.js'
import type { Yaml } from '../../formats/data/yaml.js'
import type { Settings } from '../../settings/settings.js'
import { withCanonicalKeys } from '../front-matter/canonical-keys.js'
import { readFields, withoutLinks } from '../front-matter/fields.js'
import { reasonInData } from '../holds.js'

/** The keys that a theme shows of every post, and those that it shows of recipes. */
const OF_POSTS = /^(description|date|image|tags|category|categories|cuisine|author|draft)$/
const OF_RECIPES =
  /^(servings|yield|(prep|cook|rest|total)Time|difficulty|source|sourceUrl|imageCredit|calories|rating)$/
const MOST_FIELDS = 200

/**
 * Adds Dataview's `key:: value` fields to front matter, which counts where both have a key. Keys
 * such as `type` and `slug` would move a post, so they stay text.
 */
export function fieldCollector(
  file: string,
  stated: Yaml,
  firstLine: number,
  settings: Settings,
  report: Report,
): { yaml: Yaml; take: (key: string, value: string, lineIndex: number) => boolean } {
  const lines = new Map<PropertyKey | undefined, number>()
  const yaml: Yaml = {
    data: { ...stated.data },
    written: { ...stated.written },
    spellings: { ...stated.spellings },
    lineOf: (path) => lines.get(path[0]) ?? stated.lineOf(path),
  }
  const { type } = stated.written
  const isRecipe = type ? type === 'recipe' : !/^content\/(pages|posts)\//i.test(file)

  const isShown = (key: string): boolean =>
    OF_POSTS.test(key) || (isRecipe && OF_RECIPES.test(key)) || settings.taxonomies.includes(key)

  function take(name: string, typed: string, lineIndex: number): boolean {
    const isMark = reasonInData({ [name]: typed }, settings) !== undefined
    if (lines.size >= MOST_FIELDS && !isMark) return false
    const line = firstLine + lineIndex
    const value = /^!\[[^\]]*\]\((.*)\)$/.exec(typed)?.[1] ?? withoutLinks(typed.replace(/^!/, ''))
    const own = { [name]: value }
    const trial = createReport(file)
    const field = withCanonicalKeys(
      { data: own, written: own, lineOf: () => line },
      settings,
      trial,
    )
    const keys = Object.keys(field.spellings ?? {})
    // As a name, a link would show its brackets.
    if (!keys.every(isShown) || (value.includes('](') && !isMark)) return false
    if (keys.length > 0) readFields(field, trial, settings.dateZone)
    if (keys.length > 0 && trial.problems.length > 0) {
      for (const { message } of trial.problems) report.warn(line, message)
      return false
    }
    const isNew = (key: string) => isMark || isBlank(yaml.written[key] ?? null)
    const isTaken = isMark || (keys.length > 0 && keys.every(isNew))
    if (isTaken || keys.length === 0) {
      for (const key of [name, ...keys].filter(isNew)) {
        yaml.written[key] = field.written[key]
        yaml.data[key] = field.data[key]
        lines.set(key, line)
      }
      yaml.spellings = { ...yaml.spellings, ...field.spellings }
    }
    return isTaken
  }

  return { yaml, take }
}
