import { isRecord } from '../../common/is-record.js'
import { nearMiss } from '../../common/near-miss.js'
import type { Report } from '../../common/report.js'
import { foldKey } from '../../formats/data/fold-key.js'
import type { Yaml } from '../../formats/data/yaml.js'
import { CANONICAL_KEYS, isCanonicalKey, meaningOf } from '../../settings/key-names.js'
import type { Settings } from '../../settings/settings.js'
import { splitTags } from './fields.js'

export type KeySettings = Partial<Pick<Settings, 'keys' | 'taxonomies'>>

/** Groups whose keys count as if they stood at the top, as Hugo, Zola and recipe themes write them. */
const WRAPPERS = /^(recipe|params|extra|taxonomies|times?)$/i
const LIKELY = [...CANONICAL_KEYS, 'directions', 'instructions', 'serves', 'keywords', 'published']
/** Words in their own right that are one slip from a key. */
const NO_SLIP =
  /^(data|rate|late|dates|titles|types|slugs|tabs|taps|tops|tile|craft|drafts|sauce|sources|sourced|field|stems|stops|step|votes|nodes|notas|series|server|served|service|seasonings|savings|publisher|publishes|component|templates|descriptions|excerpts|minrating|direction|instruction|equipments)$/

interface Written {
  path: string[]
  written: unknown
  data: unknown
}

const isEmpty = (value: unknown): boolean =>
  value === null || value === '' || (Array.isArray(value) && value.length === 0)

const tagsIn = ({ written }: Written): unknown[] =>
  typeof written === 'string' ? splitTags(written) : [written].flat()

function* entriesOf({ written, data }: Yaml): Generator<Written> {
  for (const [key, value] of Object.entries(written)) {
    const typed = data[key]
    const isWrapper =
      isRecord(value) && WRAPPERS.test(key) && !('minutes' in value || 'hours' in value)
    if (!isWrapper || !isRecord(typed)) yield { path: [key], written: value, data: typed }
    else {
      for (const inner of Object.keys(value)) {
        yield { path: [key, inner], written: value[inner], data: typed[inner] }
      }
    }
  }
}

/** The key that an entry stands for, where that depends on its value too. */
function interpret(
  entry: Written,
  settings: KeySettings,
): (Written & { key: string; rank: number }) | null {
  const name = entry.path.at(-1) ?? ''
  const folded = foldKey(name)
  const meaning = meaningOf(name, settings.keys)
  const taxonomy = settings.taxonomies?.find((each) => each !== 'tag' && foldKey(each) === folded)
  const { path, written, data } = entry
  const meant = (key: string, rank: number) => ({ path, written, data, key, rank })
  if (taxonomy && meaning?.rank !== -1) return meant(taxonomy, 0)
  const text = typeof entry.written === 'string' ? entry.written : ''
  if (!Object.hasOwn(settings.keys ?? {}, folded)) {
    if (/^publish(ed)?$/.test(folded)) {
      // Either way of holding a recipe back is enough.
      const isHeld = /^(false|no|off|0)$/i.test(text)
      if (isHeld) return { ...meant('draft', -2), written: 'true', data: true }
      return /\d{4}/.test(text) ? meant('date', 1) : null
    }
    if (folded === 'time' && /^\d{4}-\d\d-/.test(text)) return meant('date', 99)
    if (/^(url|link)$/.test(folded) && /^https?:/.test(text)) return meant('sourceUrl', 99)
    if (/^\d+ ?(min\w*|h\w*)?\.?$/.test(text) && /^(prepara|zubereitung$)/.test(folded)) {
      return meant('prepTime', 99)
    }
  }
  // A switch of some theme, such as `cover: false`.
  const isSwitch = typeof entry.data === 'boolean' && meaning?.key !== 'draft'
  return meaning && !(isSwitch && meaning.rank > 0) ? meant(meaning.key, meaning.rank) : null
}

/**
 * Front matter with each known key under its canonical spelling too. `written` loses a canonical key that
 * the site has given another meaning, and `data` keeps every key of the author's.
 */
export function withCanonicalKeys(yaml: Yaml, settings: KeySettings, report: Report): Yaml {
  const chosen = new Map<string, Written & { rank: number }>()
  const written = { ...yaml.written }
  const unknown: string[] = []
  for (const entry of entriesOf(yaml)) {
    const found = interpret(entry, settings)
    const [name = '', inner] = entry.path
    if (!inner && found?.key !== name && isCanonicalKey(name)) delete written[name]
    if (!found && !inner && !Object.hasOwn(settings.keys ?? {}, foldKey(name))) unknown.push(name)
    if (!found || isEmpty(found.written)) continue
    const rival = chosen.get(found.key)
    if (rival && found.key === 'tags') {
      const [first, second] = found.rank < rival.rank ? [found, rival] : [rival, found]
      const both = [...tagsIn(first), ...tagsIn(second).filter((tag) => typeof tag === 'string')]
      chosen.set('tags', { ...first, written: both, data: both })
      continue
    }
    if (!rival || found.rank < rival.rank) chosen.set(found.key, found)
    const loser = rival && (found.rank < rival.rank ? rival : found)
    if (
      loser &&
      (rival.rank === found.rank ||
        /^(ingredients|steps|notes|prepTime|cookTime|restTime)$/.test(found.key))
    ) {
      const [lost, kept] = [loser, chosen.get(found.key)].map((each) => each?.path.join('.'))
      const message = `"${lost}" and "${kept}" mean the same, and only "${kept}" is read. Make them one.`
      report.warn(yaml.lineOf(loser.path), message)
    }
  }
  const makes = chosen.get('yield')
  if (makes && !chosen.has('servings')) chosen.set('servings', makes)

  for (const name of unknown) {
    const meant = NO_SLIP.test(foldKey(name)) ? undefined : nearMiss(name, LIKELY)
    if (!meant || foldKey(meant) === foldKey(name) || meaningOf(name)) continue
    if (chosen.has(meaningOf(meant)?.key ?? meant)) continue
    report.warn(yaml.lineOf([name]), `Parboil does not know "${name}". Did you mean "${meant}"?`)
  }

  const data = { ...yaml.data }
  const spellings: Record<string, string> = {}
  for (const [key, entry] of chosen) {
    written[key] = entry.written
    data[key] = entry.data
    spellings[key] = entry.path.at(-1) ?? key
  }
  const lineOf: Yaml['lineOf'] = ([key = '', ...rest]) =>
    yaml.lineOf([...(chosen.get(String(key))?.path ?? [key]), ...rest])
  return { data, written, spellings, lineOf }
}
