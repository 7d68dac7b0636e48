import { isError, SiteError, siteError } from '../../../common/problems.js'
import { createReport } from '../../../common/report.js'
import type { Entry } from '../../../content/entry.js'
import { readFrontMatter } from '../../../content/front-matter/front-matter.js'
import { reasonInData } from '../../../content/holds.js'
import { readEntry } from '../../../content/read-entry.js'
import type { Settings } from '../../../settings/settings.js'

/** A key with one word as its value, in YAML, TOML or JSON. */
const SWITCH = /^([ \t]*["']?([\w-]+)["']?[ \t]*[:=][ \t]*["']?)([\w-]+)/gm
const DRAFT = /^(["']?draft["']?|[ \t]+"draft")([ \t]*[:=])[ \t]*["']?\w*["']?/im

/** What a mark that keeps a post back is changed to. A password or a permalink is left. */
const PUBLISHED: [key: RegExp, value: string][] = [
  [/status$/i, 'published'],
  [/visibility$/i, 'public'],
  [/(draft|private|hidden|unlisted|unpublished|secret)$/i, 'false'],
  [/(publish|published|public)$/i, 'true'],
]

/** How each kind of front matter opens, and the line that makes a draft of it. */
const OPENINGS: [opening: RegExp, line: string][] = [
  [/^(\+\+\+|---+ *toml).*\n/im, 'draft = true\n'],
  [/^\s*((---|;;;).*\n\s*)?\{\n?/, '"draft": true,\n'],
  [/^(---|[–—]).*\n/m, 'draft: true\n'],
]

function published(head: string, settings: Settings): string {
  return head.replace(SWITCH, (line, start: string, key: string, value: string) => {
    const word = PUBLISHED.find(([names]) => names.test(key))?.[1]
    return word && reasonInData({ [key]: value }, settings) ? start + word : line
  })
}

function unpublished(head: string): string {
  if (DRAFT.test(head)) return head.replace(DRAFT, '$1$2 true')
  const [opening, line] = OPENINGS.find(([it]) => it.test(head)) ?? []
  return opening ? head.replace(opening, `$&${line}`) : `---\ndraft: true\n---\n${head}`
}

/** What the switch must leave as it is. A new line moves those below it. */
const contentOf = ({ title, recipe }: Entry): string =>
  JSON.stringify([title, recipe], (key, value: unknown) => (key === 'line' ? undefined : value))

/** A file's text as a draft, or as none. Throws, with the reason, if its front matter cannot do it. */
export function withDraft(
  file: string,
  text: string,
  isDraft: boolean,
  settings: Settings,
): string {
  const { markdown } = readFrontMatter(text, createReport(file), settings)
  const head = text.slice(0, text.length - markdown.length)
  const changed = (isDraft ? unpublished(head) : published(head, settings)) + markdown

  const before = readEntry(file, Buffer.from(text), settings)
  if (!before.parsed) throw new SiteError(before.problems.filter(isError))
  const after = readEntry(file, Buffer.from(changed), settings).parsed
  const isSound = after && contentOf(after.entry) === contentOf(before.parsed.entry)
  if (isSound && after.entry.draft === isDraft) return changed
  const reason = after?.entry.holds?.reason
  throw siteError(
    file,
    reason && !isDraft
      ? `This stays a draft, since it is ${reason}. Change that to publish it.`
      : `The front matter could not be changed safely. Set draft to ${isDraft} there yourself.`,
  )
}
