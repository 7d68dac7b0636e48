import { counted } from '../../common/counted.js'
import { shortHash } from '../../common/hash.js'
import { progress } from '../../common/progress.js'
import type { Entry } from '../../content/entry.js'
import { SETTINGS_FILE } from '../../settings/settings.js'
import { reviewFilePath } from '../../site/reviews/file-name.js'
import { reviewFileText } from '../../site/reviews/file-text.js'
import { reviewsOf } from './comments.js'
import { droppedFields } from './custom-fields.js'
import { createLinker } from './links.js'
import { Notes } from '../notes.js'
import { type PictureOptions, Pictures } from './pictures/pictures.js'
import { entryOf } from '../existing.js'
import { planImport, type Planned } from './plan/plan.js'
import { noteSpareFiles } from './plugins/spare-files.js'
import { postContexts } from './post-context.js'
import { postFile } from './post-file.js'
import { ImportRecord, type Outcome } from '../record.js'
import { checkInside, writeInside } from '../site-folder.js'
import { settingsText } from './settings-file.js'
import { type Addresses, verifyImport } from './verify.js'
import { channelElements } from './wxr/elements.js'
import { surveyExport } from './wxr/export-index.js'
import type { Item } from './wxr/item.js'
import { readItem } from './wxr/read-item.js'
import { isCard } from './wxr/recipe-items.js'
import { parentOf } from './wxr/visibility.js'

const DAMAGED = 'Some letters are damaged in the export, and show as \ufffd. Correct them.'

export interface Imported {
  /** What became of each file. */
  files: Map<string, Outcome>
  counts: Record<'recipe' | 'post' | 'page' | 'draft' | 'review' | 'picture', number>
  addresses: Addresses
  notes: Notes
}

/** Reads an export twice: to plan where everything goes, then to convert and write post by post. */
export async function importExport(
  xml: string,
  siteDir: string,
  options: PictureOptions,
): Promise<Imported> {
  const reading = progress('Reading the export')
  const survey = await surveyExport(xml, reading.tick).finally(reading.end)
  for (const folder of ['recipes', 'posts', 'pages', 'reviews', 'uploads']) {
    checkInside(siteDir, `content/${folder}/any`)
  }
  const notes = new Notes()
  const files = new Map<string, Outcome>()
  const counts = { recipe: 0, post: 0, page: 0, draft: 0, review: 0, picture: 0 }
  const record = new ImportRecord(siteDir, options.dryRun)
  const pictures = new Pictures(survey, record, options, (outcome, file) =>
    files.set(structuredClone(file), outcome),
  )
  const plan = planImport(survey, record, notes)
  const { settings } = plan
  const link = createLinker(plan, pictures)
  const contextOf = postContexts(survey, link)
  const entries: Entry[] = []
  const postFiles = new Map<Planned, string | null>()

  function writeReviews(item: Item, post: Planned, recipeIds: string[], file: string): void {
    const isOwn = (recipe: Item): boolean =>
      recipe.id !== item.id &&
      (parentOf(recipe, survey)?.id ?? survey.shownIn.get(recipe.id)?.[0]) === item.id
    const recipes = recipeIds.flatMap((id) => survey.shared(id) ?? []).filter(isOwn)
    const reviews = reviewsOf(item, recipes, (message) => notes.add(message, file))
    if (reviews.length === 0) return
    const usual = reviewFilePath(post.id)
    const free = record.has(usual)
      ? usual.replace(/\.yml$/, `_${shortHash(post.source)}.yml`)
      : usual
    const written = record.put(
      `${post.source} reviews`,
      { file: free },
      reviewFileText(post.id, reviews),
    )
    files.set(written.file, written.outcome)
    counts.review += reviews.length
  }

  async function writePost(item: Item, post: Planned): Promise<void> {
    const old = record.get(post.source)
    const said: string[] = []
    const plain = contextOf(item, (message) => said.push(message))
    const address = (url: string, isPicture: boolean): string => {
      plan.noteUpload(post, url)
      return plain.address(url, isPicture)
    }
    const context = { ...plain, address }
    const convert = () => postFile(item, post, old !== undefined, context, settings)
    let made = convert()
    if (await pictures.download()) {
      said.length = 0
      made = convert()
    }
    const names = { file: made.file, slug: post.entry.slug, id: post.id }
    const { outcome, file } = record.put(post.source, names, made.text)
    files.set(file, outcome)
    postFiles.set(post, outcome === 'gone' ? null : file)
    if (outcome === 'gone') return
    writeReviews(item, post, made.recipeIds, file)
    const { entry, problems } = entryOf(file, Buffer.from(made.text), settings)
    counts[entry?.type === 'recipe' || entry?.type === 'page' ? entry.type : 'post']++
    if (post.entry.draft) counts.draft++
    if (outcome === 'edited') return
    if (entry) entries.push(entry)
    for (const key of droppedFields(item)) notes.add('These fields of plugins are left out.', key)
    if (item.password) said.push('These had a password, and are drafts now.')
    if (isCard(item)) said.push('No post shows these recipes, so each has a file of its own.')
    if (made.text.includes('\ufffd')) said.push(DAMAGED)
    for (const message of [...said, ...problems.map((it) => it.message)]) notes.add(message, file)
  }

  const byPosition = new Map(plan.posts.map((post) => [post.stub.position, post]))
  const writing = progress('Importing', plan.posts.length)
  let position = 0
  try {
    for await (const element of channelElements(xml)) {
      const post = element.name === 'item' ? byPosition.get(position++) : undefined
      if (!post) continue
      if (post.isPresent) {
        files.set(post.entry.file, 'edited')
        postFiles.set(post, post.entry.file)
      } else await writePost(readItem(element), post)
      writing.tick()
    }
  } finally {
    writing.end()
  }
  record.close()
  noteSpareFiles(plan, record, notes)

  counts.picture = pictures.files.size
  const linked = [...pictures.missing.values()].filter((why) => !why).length
  if (linked > 0) {
    const fix = options.download
      ? 'Without --dry-run, they are downloaded.'
      : 'Before you close it, run this again with --uploads DIR or --download.'
    notes.add(`Still on the old site: ${counted(linked, 'picture')}. ${fix}`)
  }
  const { addresses, site } = verifyImport(
    siteDir,
    plan,
    { entries, files: postFiles, pictures: pictures.files },
    notes,
  )
  const text = settingsText(plan, site, pictures, (url) => link(url, '', () => {}), notes)
  if (text !== null) {
    if (text.includes('\ufffd')) notes.add(DAMAGED, SETTINGS_FILE)
    if (!options.dryRun) writeInside(siteDir, SETTINGS_FILE, text)
    files.set(SETTINGS_FILE, 'new')
  }
  return { files, counts, addresses, notes }
}
