import { isRecord } from '../common/is-record.js'
import { messageOf } from '../common/problems.js'
import { createReport } from '../common/report.js'
import { mealie } from './apps/mealie.js'
import { mela } from './apps/mela.js'
import { nextcloud } from './apps/nextcloud.js'
import { paprika } from './apps/paprika.js'
import { tandoor } from './apps/tandoor.js'
import type { Found } from './read/found.js'
import { type Data, listOf, recordOf } from './read/values.js'
import type { Beside } from './unpack/zip.js'
import { decodePage } from './web/decode-page.js'
import { readPage } from './web/page.js'
import { recipesOn } from './web/recipes.js'
import { isA } from './web/things.js'

const PAGE_BYTES = 30e6
const NOT_KNOWN = 'It holds no recipe in a format that Parboil reads.'
const NO_DATA =
  'The page has no recipe that is marked for search engines (schema.org). Copy its text into a new recipe instead.'
const BACKUP =
  'It is a backup of Mealie’s database, which only Mealie reads. Export the recipes there instead, under Manage Data > Recipes.'
const WEB_ARCHIVE =
  'It is a web archive. Save the page again, as "Web Page, HTML only" or "Page Source".'
const WORDPRESS = 'It is a WordPress export. Unpack it if need be, and give the .xml file alone.'

interface SourceFile {
  name: string
  bytes: Buffer
  beside?: Beside
  fetchedFrom?: string
  /** Its Content-Type. */
  type?: string
}

/** A recipe and the app that it is from, or why a file gave none. */
export type Read = { name: string } & ({ from: string; found: Found } | { why: string })

export const isWordPress = (head: string): boolean =>
  /<rss\s/.test(head) && !/^\s*[[{]|ld\+json|itemtype=/.test(head.slice(0, head.search(/<rss\s/)))

function appOf(data: Data, file: string) {
  const apps = isA(data, 'Recipe') ? [nextcloud] : [mealie, tandoor, nextcloud, paprika, mela]
  return '@graph' in data ? undefined : apps.find((app) => app.matches(data, file))
}

async function* inJson(text: string, file: SourceFile): AsyncGenerator<Read> {
  const { name, beside = async () => undefined } = file
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    return yield { name, why: 'Its JSON is damaged or cut short. Export it again.' }
  }
  if ('recipes_ingredients' in recordOf(json) || 'alembic_version' in recordOf(json)) {
    return yield { name, why: BACKUP }
  }
  const entries = listOf(recordOf(json).items ?? recordOf(json).recipes ?? json)
  const others: unknown[] = []
  for (const [at, data] of entries.entries()) {
    const app = isRecord(data) && !file.fetchedFrom && appOf(data, name)
    // The photos beside a list of recipes belong to no one of them.
    const own = entries.length === 1 ? beside : async () => undefined
    const label = entries.length === 1 ? name : `${name}, number ${at + 1}`
    if (app) yield { name: label, from: app.name, found: await app.read(data, own) }
    else
      others.push(
        isRecord(data) && 'recipeIngredient' in data ? { ...data, '@type': 'Recipe' } : data,
      )
  }
  if (others.length === 0 && entries.length > 0) return
  const recipes = await recipesOn({ jsonLd: others }, file)
  for (const found of recipes) yield { name, from: 'schema.org', found }
  if (recipes.length === 0) yield { name, why: NOT_KNOWN }
}

async function* inFile(file: SourceFile, text: string): AsyncGenerator<Read> {
  const { name, bytes } = file
  if (/^[[{]/.test(text)) return yield* inJson(text, file)
  if (/^(From: |MIME-Version: |bplist00)/.test(text)) return yield { name, why: WEB_ARCHIVE }
  if (isWordPress(text)) return yield { name, why: WORDPRESS }
  if (!/<(html|body|div|script|article|p)\b|itemtype/i.test(text))
    return yield { name, why: NOT_KNOWN }
  if (bytes.length > PAGE_BYTES) {
    return yield { name, why: `It is over the limit of ${PAGE_BYTES / 1e6} MB for a page.` }
  }
  const recipes = await recipesOn(readPage(text), file)
  for (const found of recipes) yield { name, from: 'schema.org', found }
  if (recipes.length === 0) yield { name, why: NO_DATA }
}

/** The recipes in one file, whose format is told from its content. It never throws. */
export async function* recipesIn(file: SourceFile, language: string): AsyncGenerator<Read> {
  try {
    const report = createReport(file.name)
    const text = decodePage(file.bytes, report, language, file.type).trim()
    for await (const read of inFile(file, text)) {
      if ('found' in read) read.found.notes.push(...report.problems.map((it) => it.message))
      yield read
    }
  } catch (error) {
    yield { name: file.name, why: `It could not be read (${messageOf(error)}).` }
  }
}
