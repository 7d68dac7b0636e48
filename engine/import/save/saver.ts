import { posix } from 'node:path'
import { shortHash } from '../../common/hash.js'
import { isError, SiteError, siteError } from '../../common/problems.js'
import { readDate } from '../../formats/date.js'
import { loadSettings, type Settings } from '../../settings/settings.js'
import { entryOf } from '../existing.js'
import { Notes } from '../notes.js'
import type { Read } from '../read-file.js'
import { type Found, photoAddress } from '../read/found.js'
import { addressOf } from '../read/values.js'
import { recipeFile } from '../recipe/write.js'
import { ImportRecord, type Outcome } from '../record.js'
import { checkInside } from '../site-folder.js'
import { Photos, type SaveOptions } from './photos.js'
import { Places } from './places.js'

export interface ImportedRecipes {
  /** What became of each file, photos included. */
  files: Map<string, Outcome>
  /** The recipes' own files, in the order that they were read. */
  recipes: string[]
  counts: Record<'recipe' | 'draft' | 'picture', number>
  notes: Notes
}

/** A recipe's Markdown. `photos` are the addresses that its photos have in the site. */
function textOf(
  found: Found,
  note: (message: string) => void,
  photos: (string | undefined)[] = [],
  main = '',
): string {
  const { recipe, date, isDraft } = found
  const html = JSON.stringify(recipe)
  const own = new Map(photos.map((address = '', at) => [photoAddress(at), address]))
  // Photos that the text does not show follow the notes.
  const more = [...own].flatMap(([name, address]) =>
    own.get(photoAddress(0)) === address || address === main || html.includes(`${name}\\"`)
      ? []
      : `<p><img src="${name}" alt=""></p>`,
  )
  function address(url: string): string {
    const known =
      url === main
        ? main
        : (own.get(url) ?? (addressOf(url) || /^mailto:/.test(url) ? url : undefined))
    if (known === undefined) note('A link or picture that works only inside the app was left out.')
    return known ?? ''
  }
  const whole = { ...recipe, image: main, notes: (recipe.notes ?? '') + more.join('') }
  const day = readDate(date?.slice(0, 10) ?? '')
  const isPast = day && day.time <= Date.now()
  return recipeFile(
    whole,
    { address, note },
    { date: isPast ? day.date : null, draft: isDraft || null },
  )
}

/** Writes recipes into a site one by one, each at most once, and never over the author's work. */
export class RecipeSaver {
  private readonly result: ImportedRecipes = {
    files: new Map(),
    recipes: [],
    counts: { recipe: 0, draft: 0, picture: 0 },
    notes: new Notes(),
  }
  private readonly failures: { name: string; why: string }[] = []
  private readonly seen = new Set<string>()
  private readonly settings: Settings
  private readonly record: ImportRecord
  private readonly places: Places
  private readonly photos: Photos

  constructor(siteDir: string, options: SaveOptions) {
    const { settings, problems } = loadSettings(siteDir)
    if (problems.some(isError)) throw new SiteError(problems.filter(isError))
    for (const folder of ['recipes', 'uploads']) checkInside(siteDir, `content/${folder}/any`)
    this.settings = settings
    this.record = new ImportRecord(siteDir, options.dryRun)
    this.places = new Places(this.record, settings, options.restores)
    this.photos = new Photos(this.record, options, this.result.files)
  }

  get language(): string {
    return this.settings.language
  }

  async take(read: Read): Promise<void> {
    if ('why' in read) return void this.failures.push(read)
    const { name, from, found } = read
    const { files, recipes, counts, notes } = this.result
    const said = [...found.notes]
    const note = (message: string) => void said.push(message)
    if (!found.recipe.title) note('These had no title. Give them one.')
    const title = (found.recipe.title ||= 'Untitled')

    const plain = textOf(found, () => {})
    const { problems } = entryOf('content/recipes/recipe.md', Buffer.from(plain), this.settings)
    const error = problems.find(isError)
    if (error) return void this.failures.push({ name, why: error.message })
    const copy = shortHash([found.id, plain, ...found.photos.map((it) => shortHash(it))].join('\n'))
    if (this.seen.has(copy))
      return notes.add('These are exact copies, and were imported once.', name)
    this.seen.add(copy)

    const { source, file, isPresent } = this.places.find(from, found.id, title, plain)
    let outcome = isPresent ? 'edited' : this.record.authorsChange(source)
    if (!outcome) {
      const { all, main } = await this.photos.save(found, posix.basename(file, '.md'), note)
      outcome = this.record.put(source, { file }, textOf(found, note, all, main)).outcome
    }
    files.set(file, outcome)
    if (outcome === 'gone' && !found.id) {
      notes.add(
        'These were not imported, since you moved or deleted a recipe of the same title.',
        `${title} (${name})`,
      )
    }
    if (outcome === 'gone') return
    recipes.push(file)
    if (found.isDraft) counts.draft++
    if (outcome === 'edited') return
    if (found.recipe.steps.length === 0) note('These have no steps.')
    for (const message of [...said, ...problems.map((it) => it.message)]) notes.add(message, file)
  }

  /** Throws if not one recipe was found in `source`. */
  finish(source: string): ImportedRecipes {
    const { files, recipes, counts, notes } = this.result
    this.record.close()
    if (files.size === 0) {
      if (this.failures.length === 0) throw siteError(source, 'There is no recipe in this.')
      throw new SiteError(
        this.failures
          .slice(0, 20)
          .map(({ name, why }) => ({ level: 'error', file: name, message: why })),
      )
    }
    for (const { name, why } of this.failures) notes.add(`Not imported: ${why}`, name)
    counts.recipe = recipes.length
    counts.picture = [...files].filter(
      ([file, outcome]) => !file.endsWith('.md') && outcome !== 'gone',
    ).length
    return this.result
  }
}
