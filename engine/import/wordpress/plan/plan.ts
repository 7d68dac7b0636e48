import type { Entry } from '../../../content/entry.js'
import { readDate } from '../../../formats/date.js'
import { decodeAddress } from '../../../formats/markdown/targets.js'
import { slugify } from '../../../formats/slug.js'
import type { Settings } from '../../../settings/settings.js'
import type { Site } from '../../../site/site.js'
import { htmlToText } from '../../markdown/text.js'
import type { Notes } from '../../notes.js'
import type { ImportRecord } from '../../record.js'
import type { ExportIndex, Stub } from '../wxr/export-index.js'
import { bareHost } from '../wxr/old-site.js'
import { isCard } from '../wxr/recipe-items.js'
import { dateOf, isDraft, isPublic } from '../wxr/visibility.js'
import { addAliases } from './aliases.js'
import { choosePosts } from './choose.js'
import { entriesOnDisk, modelOf } from '../../existing.js'
import { nameFiles } from './names.js'
import { oldPathOf } from './old-paths.js'
import { planSettings } from './settings.js'
import { type OldTerm, oldTermsOf, termsOf } from './terms.js'

export interface Planned {
  stub: Stub
  /** Tells this post from all others, also in a later export or that of another site. */
  source: string
  /** What its file will say, but for the body. */
  entry: Entry
  id: string
  /** The page that it is filed under. */
  parent: Planned | undefined
  oldPath: string | null
  /** The path that links to it get. */
  path: string
  /** Whether the site has this post already, in a file that the record does not name. */
  isPresent: boolean
}

export interface Plan {
  survey: ExportIndex
  /** The old site, with which each `source` starts. */
  origin: string
  settings: Settings
  /** For a new site.yml. Null if the site has one. */
  stated: Record<string, unknown> | null
  posts: Planned[]
  /** Those of the posts that are not drafts. */
  terms: OldTerm[]
  /** The site as it will be, for looking up addresses. */
  site: Site
  /** Tells that a post uses an address. If that is an upload's, its page may become an alias. */
  noteUpload(post: Planned, url: string): void
}

function entryFor(stub: Stub, survey: ExportIndex, { language, taxonomies }: Settings): Entry {
  const title = htmlToText(stub.title).replace(/\s+/g, ' ').trim()
  const date = readDate(dateOf(stub) ?? '')
  const name = stub.type === 'wprm_recipe' ? stub.slug.replace(/^wprm-/, '') : stub.slug
  const slug = [name, title, `${stub.type}-${stub.id}`, 'post'].map((it) => slugify(it, language))
  return {
    file: `${stub.position}`,
    type: isCard(stub) ? 'recipe' : slugify(stub.type, 'en') || 'post',
    slug: slug.find(Boolean) ?? '',
    title: title || 'Untitled',
    date: date?.date ?? null,
    time: date?.time ?? null,
    draft: isDraft(stub, survey),
    terms: termsOf(stub, survey, taxonomies),
    id: null,
    excerpt: '',
    template: null,
    image: null,
    firstPicture: null,
    aliases: [],
    references: [],
    recipe: null,
    fields: {},
  }
}

/** A hidden parent's slug may be made of its title, so it enters no address that did not have it. */
function nestPages(posts: Planned[], survey: ExportIndex): void {
  const pages = new Map(
    posts.filter((it) => it.entry.type === 'page').map((it) => [it.stub.id, it]),
  )
  for (const page of pages.values()) {
    const parent = pages.get(page.stub.parent)
    if (!parent) continue
    const isKnown = ({ stub }: Planned): boolean =>
      isPublic(stub, survey) ||
      (!!stub.slug && !!page.oldPath?.includes(`/${decodeAddress(stub.slug)}/`))
    if (isKnown(parent)) page.parent = parent
  }
}

/** Decides every post's file and address before any is written, so that links can be mended. */
export function planImport(survey: ExportIndex, record: ImportRecord, notes: Notes): Plan {
  const stubs = choosePosts(survey, notes)
  const terms = oldTermsOf(
    stubs.filter((it) => !isDraft(it, survey)),
    survey,
  )
  const { settings, stated } = planSettings(record.siteDir, stubs, terms, survey, notes)
  const origin = survey.home ? bareHost(survey.home) + survey.home.pathname.replace(/\/$/, '') : ''
  const posts = stubs.map((stub): Planned => {
    const name =
      survey.byId.get(stub.id) === stub
        ? stub.id
        : `${stub.id} ${stub.link} ${stub.slug} ${stub.title}`
    const oldPath = oldPathOf(stub, survey, settings)
    const entry = entryFor(stub, survey, settings)
    return {
      stub,
      source: `${origin} ${name}`,
      entry,
      oldPath,
      id: '',
      path: '',
      parent: undefined,
      isPresent: false,
    }
  })
  nestPages(posts, survey)

  const known = new Set(posts.flatMap(({ source }) => record.get(source)?.file ?? []))
  const identity = ({ title, time }: Entry): string => `${time} ${title}`
  const onDisk = entriesOnDisk(record.siteDir, settings, known)
  const twins = new Map(onDisk.filter(({ time }) => time).map((it) => [identity(it), it]))
  const isMissing = ({ source }: Planned): boolean => {
    const old = record.get(source)
    return old !== undefined && !record.has(old.file)
  }
  for (const post of posts.filter((it) => !record.get(it.source) || isMissing(it))) {
    const twin = twins.get(identity(post.entry))
    if (twin) Object.assign(post, { isPresent: true, parent: undefined, entry: twin })
  }
  const fresh = posts.filter(({ isPresent }) => !isPresent)
  nameFiles(fresh, onDisk, settings, record)

  const entries = [...onDisk, ...fresh.filter((it) => !isMissing(it)).map(({ entry }) => entry)]
  const isNow = ({ draft, time }: Entry): boolean => !draft && (time ?? 0) <= Date.now()
  const whole = modelOf(entries, settings)
  const site = modelOf(entries.filter(isNow), settings)
  for (const post of posts) {
    const placed = site.byFile.get(post.entry.file) ?? whole.byFile.get(post.entry.file)
    post.path = placed?.path ?? post.oldPath ?? `/${post.entry.slug}/`
    post.id ||= placed?.id ?? post.entry.slug
  }
  const front = fresh.find(
    (it) => it.entry.type === 'page' && it.oldPath === '/' && !it.entry.draft,
  )
  if (front && stated) {
    stated.frontPage = settings.frontPage = front.id
    front.path = '/'
    notes.add(
      'The home page is a page. To list your posts at another, name it in postsPage.',
      'content/site.yml',
    )
  }
  const noteUpload = addAliases(fresh, site, survey)
  return { survey, origin, settings, stated, posts, terms, site, noteUpload }
}
