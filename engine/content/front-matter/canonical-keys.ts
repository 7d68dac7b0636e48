import { isRecord } from '../../common/is-record.js'
import { memoize } from '../../common/memoize.js'
import { nearMiss } from '../../common/near-miss.js'
import type { Report } from '../../common/report.js'
import { foldKey } from '../../formats/data/fold-key.js'
import type { Yaml } from '../../formats/data/yaml.js'
import { PICTURE } from '../../formats/markdown/targets.js'
import { CANONICAL_KEYS, isCanonicalKey, meaningOf } from '../../settings/key-names.js'
import type { Settings } from '../../settings/settings.js'
import { splitTags } from './fields.js'

export type KeySettings = Partial<Pick<Settings, 'keys' | 'taxonomies'>>

/** Groups whose keys count as if they stood at the top, as Hugo, Zola and recipe themes write them. */
const WRAPPERS = /^(recipe|params|extra|taxonomies|times?)$/i
/** What is taken from any other group. Its `title` or `image` may well be another thing's. */
const FACT =
  /^((prep|cook|rest|total)Time|servings|yield|difficulty|source|sourceUrl|author|rating|tags|category|categories|cuisine|ingredients|steps|notes|tips|equipment|nutrition|calories)$/
const SURE_FACT = /^((prep|cook|rest)Time|servings|yield|ingredients)$/
/** These are taken alone, since the `rating` beside them may be a wine's. */
const LIKELY_FACT = /^(difficulty|cuisine|calories)$/
const FACT_GROUP = /^(recipe)?(meta(data)?|info|details|facts|data|timings?)$/
/** A key of the author's own that names where a recipe came from, if it holds a web address. */
const SOURCE_KEY =
  /^(recipe)?(orig(in(al)?)?|source|src|ref(erence)?|via|from|based|inspir(ed|ation)|adapted|recipe)(recipe|source|by|on|from)?(link|url|href)?$/
const LIKELY = [...CANONICAL_KEYS, 'directions', 'instructions', 'serves', 'keywords', 'published']
/** Words in their own right that are one slip from a key. */
const NO_SLIP =
  /^(data|rate|late|dates|titles|types|slugs|tabs|taps|tops|tile|craft|drafts|sauce|sources|sourced|ratings|baking|eating|rising|resting|raising|plating|field|stems|stops|step|votes|nodes|notas|series|server|served|service|seasonings|savings|publisher|publishes|component|templates|descriptions|excerpts|minrating|direction|instruction|equipments)$/

/** The files of a site have much the same keys. */
const likelyMeant = memoize(
  (name: string) => (!NO_SLIP.test(foldKey(name)) && nearMiss(name, LIKELY)) || null,
  2000,
)

interface Written {
  path: string[]
  written: unknown
  data: unknown
}

type Meant = Written & { key: string; rank: number }

const isEmpty = (value: unknown): boolean =>
  value === null || value === '' || (Array.isArray(value) && value.length === 0)

const tagsIn = ({ written }: Written): unknown[] =>
  typeof written === 'string' ? splitTags(written) : [written].flat()

/** The keys of a group, which may also be written as a list of pairs. */
function childrenOf({ path, written, data }: Written): Written[] {
  if (Array.isArray(written) && Array.isArray(data)) {
    const isPair = (each: unknown) => isRecord(each) && Object.keys(each).length === 1
    if (!written.every(isPair)) return []
    return written.flatMap((each, at) => childrenOf({ path, written: each, data: data[at] }))
  }
  if (!isRecord(written) || !isRecord(data)) return []
  return Object.keys(written).map((key) => ({
    path: [...path, key],
    written: written[key],
    data: data[key],
  }))
}

const nameOf = ({ path }: Written): string => path.at(-1) ?? ''

const isWrapper = (entry: Written): boolean =>
  isRecord(entry.written) &&
  WRAPPERS.test(nameOf(entry)) &&
  !('minutes' in entry.written || 'hours' in entry.written)

const entriesOf = (group: Written): Written[] =>
  childrenOf(group).flatMap((entry) => (isWrapper(entry) ? entriesOf(entry) : entry))

/** The facts of a recipe under a key of the author's own, such as `meta:`. */
function factsUnder(group: Written, settings: KeySettings): Meant[] {
  const name = nameOf(group)
  if (meaningOf(name) || Object.hasOwn(settings.keys ?? {}, foldKey(name))) return []
  const entries = entriesOf(group)
  const facts = entries.flatMap((entry) => {
    const found = interpret(entry, settings)
    return found && FACT.test(found.key) && !isEmpty(found.written) ? found : []
  })
  // A video has a `duration`, and a picture a `source`.
  const isSure = (it: Meant) => SURE_FACT.test(it.key) || /^total./.test(foldKey(nameOf(it)))
  const own =
    FACT_GROUP.test(foldKey(name)) || facts.some(isSure)
      ? facts
      : facts.filter(({ key }) => LIKELY_FACT.test(key))
  return [...own, ...entries.flatMap((entry) => factsUnder(entry, settings))]
}

/** The key that an entry stands for, where that depends on its value too. */
function interpret(entry: Written, settings: KeySettings): Meant | null {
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
    const isLink =
      /^(url|link)$/.test(folded) || (!meaning && SOURCE_KEY.test(folded) && !PICTURE.test(text))
    if (isLink && /^(\[.*\]\()?https?:/.test(text))
      return meant('sourceUrl', folded === 'url' || folded === 'link' ? 99 : 98)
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
  const entries = entriesOf({ ...yaml, path: [] })
  for (const entry of entries) {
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
  const nested = entries.flatMap((entry) => factsUnder(entry, settings))
  for (const fact of nested.filter(({ key }) => !chosen.has(key)).sort((a, b) => a.rank - b.rank)) {
    const groupOf = ({ path }: Written) => path.slice(0, -1).join('.')
    const rival = nested.find((it) => it.key === fact.key && groupOf(it) !== groupOf(fact))
    if (!rival && !chosen.has(fact.key)) chosen.set(fact.key, fact)
    if (!rival || nested.indexOf(rival) > nested.indexOf(fact)) continue
    report.warn(
      yaml.lineOf(fact.path),
      `"${rival.path.join('.')}" and "${fact.path.join('.')}" could each be the recipe's, so neither is read. Add a line ${nameOf(fact)}: that is not indented.`,
    )
  }
  const makes = chosen.get('yield')
  if (makes && !chosen.has('servings')) chosen.set('servings', makes)

  for (const name of unknown) {
    const meant = likelyMeant(name)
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
