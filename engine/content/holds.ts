import { isRecord } from '../common/is-record.js'
import type { Report } from '../common/report.js'
import { foldKey } from '../formats/data/fold-key.js'
import { spellingOf, type Yaml } from '../formats/data/yaml.js'
import { isAmbiguousDate, readDate } from '../formats/date.js'
import type { Settings } from '../settings/settings.js'

/** What may keep a post off the site, besides its date. */
export interface Holds {
  /** Why it is never published, to follow a number: "2 in _drafts/". */
  reason?: string
  /** Whether the other posts of its folder are held back whenever this one is. */
  coversFolder?: boolean
  /** It is published only between these moments. */
  from?: number
  until?: number
}

/** Other names with an underscore may be Jekyll's collections, such as _recipes. */
const PRIVATE_FOLDER =
  /^(_?(drafts|private|unpublished)|_(draft|wip|hidden|trash|archive|templates|includes|layouts|data|site))$/i
/** Jekyll and Astro skip these. Hugo's _index.md is a page. */
const PRIVATE_FILE = /^(~|_(?!index\.))/i
const BUNDLE = /^content\/(?!(recipes|pages|posts)\/[^/]+$).+\/_?index\.\w+$/i

const YES = /^(true|yes|on|1)$/i
const NO = /^(false|no|off|0)$/i
const UNPUBLISHED =
  /^((auto-?)?draft|private|pending|unpublished|unlisted|hidden|secret|skip|trash(ed)?|wip|in[ -]progress)$/i

/** Folded keys of front matter, with the values by which they keep a post back. */
const MARKS: [RegExp, RegExp][] = [
  [/^(is)?(draft|private|hidden|unlisted|unpublished|secret|headless)$/, YES],
  [/^(is|dg)?(publish|published|public)$|^permalink$/, NO],
  [/^(post)?(status|visibility)$/, UNPUBLISHED],
  [/^(post)?password$/, /^(?!(false|null)$)./s],
  [/^build(render|list)$/, /^(never|link|false)$/i],
  // Eleventy's way to keep a post out of sight. Pages such as a home page have it for other reasons.
  [/^eleventyexcludefromcollections$/, YES],
]
/** These keep back one page, such as a folder's list, and say nothing of the posts below it. */
const ONE_PAGE = /"(hidden|unlisted|permalink|render|list|eleventy\w+)"/i
const FROM = /^(date|pubdate|publish(ed)?(date|at|on)?|publicationdate)$/
const UNTIL = /^(expirydate|unpublishdate)$/

/** Each key, folded, with its name as written and its text. Hugo nests some under build or params. */
function* keysOf(data: unknown, prefix = ''): Generator<[string, string, string]> {
  for (const [name, value] of Object.entries(isRecord(data) ? data : {})) {
    const key = prefix + foldKey(name)
    if (key === 'build') yield* keysOf(value, key)
    else if (/^(params|extra|recipe|meta(data)?|info|details)$/.test(key)) yield* keysOf(value)
    else
      for (const each of [value].flat())
        if (typeof each !== 'object') yield [key, name, String(each).trim()]
  }
}

/** The reason in a file's path. */
export function reasonInPath(file: string): string | undefined {
  const names = file.split('/')
  const folder = names.slice(0, -1).find((name) => PRIVATE_FOLDER.test(name))
  if (folder) return `in ${folder}/`
  const [mark] = PRIVATE_FILE.exec(names.at(-1) ?? '') ?? []
  return mark && `named with ${mark} first`
}

/** The reason in front matter or a data file. A key that `keys` in site.yml maps is the site's own. */
export function reasonInData(data: unknown, { keys }: Settings, type = ''): string | undefined {
  for (const [key, name, value] of keysOf(data)) {
    if (Object.hasOwn(keys, key) || (type === 'page' && key.startsWith('eleventy'))) continue
    if (MARKS.some(([names, values]) => names.test(key) && values.test(value)))
      return `marked with "${name}"`
  }
  return undefined
}

/** Reads the ways in which Jekyll, Hugo, Eleventy, Astro, Obsidian and WordPress keep a post back. */
export function readHolds(
  { file, type, isDraft }: { file: string; type: string; isDraft: boolean },
  yaml: Yaml,
  settings: Settings,
  report: Report,
): Holds {
  const own = isDraft ? 'marked as a draft' : reasonInData(yaml.written, settings, type)
  const cascade = [yaml.written.cascade].flat().find((it) => reasonInData(it, settings))
  const isTargeted = isRecord(cascade) && ('target' in cascade || '_target' in cascade)
  if (isTargeted) {
    const fix = 'Add draft: true to each post that it is to keep back, and remove it.'
    report.warn(yaml.lineOf(['cascade']), `A cascade with a target is not followed. ${fix}`)
  }
  const inherited = isTargeted ? undefined : reasonInData(cascade, settings)
  const holds: Holds = {
    reason: inherited ?? own ?? reasonInPath(file),
    coversFolder:
      Boolean(inherited) ||
      (BUNDLE.test(file) &&
        !ONE_PAGE.test(own ?? '') &&
        (Boolean(own) || !file.includes('/_index.'))),
  }

  for (const [key, name, value] of keysOf(yaml.written)) {
    const limit = FROM.test(key) ? 'from' : UNTIL.test(key) ? 'until' : undefined
    if (!limit || Object.hasOwn(settings.keys, key) || !/\d{4}/.test(value)) continue
    // A day that could be either of two waits for both.
    const [a, b, year] = value.split(/\D/)
    const readings = isAmbiguousDate(value) ? [`${year}-${a}-${b}`, `${year}-${b}-${a}`] : [value]
    const times = readings.flatMap((it) => readDate(it, settings.dateZone)?.time ?? [])
    if (times.length > 0) holds[limit] = Math.max(...times, holds[limit] ?? -Infinity)
    if (times.length !== 1 && key !== 'date' && spellingOf(yaml, 'date') !== name) {
      report.warn(
        yaml.lineOf([name]),
        `"${name}" is "${value}", which is no clear day. Write it year-month-day, like 2024-03-31`,
      )
    }
  }
  return holds
}
