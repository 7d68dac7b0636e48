import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { counted } from '../../common/counted.js'
import { printable, siteError, UsageError } from '../../common/problems.js'
import { importRecipes, isWordPressExport } from '../../import/import-recipes.js'
import type { Outcome } from '../../import/record.js'
import type { ImportedRecipes } from '../../import/save/saver.js'
import { importPage } from '../../import/web/import-page.js'
import { type Imported, importExport } from '../../import/wordpress/import.js'
import { textFlag } from '../arguments.js'
import type { Command } from '../command.js'
import { previewHint } from '../preview-hint.js'
import { withPackage } from '../scaffold/package/add-package.js'

const FEW_FILES = 10

const OUTCOMES: [Outcome, string][] = [
  ['new', 'new'],
  ['updated', 'updated'],
  ['same', 'unchanged'],
  ['edited', 'kept as you have them'],
  ['gone', 'moved or deleted by you'],
]

function summary(imported: Imported | ImportedRecipes, isDryRun: boolean): string[] {
  const { files, counts, notes } = imported
  const addresses = 'addresses' in imported && imported.addresses
  const { draft, ...kinds } = counts
  const all = Object.entries(kinds).map(([noun, count]) => counted(count, noun))
  const filesOf = (outcome: Outcome): string[] =>
    [...files.keys()].filter((it) => files.get(it) === outcome)
  const tally = OUTCOMES.filter(([it]) => filesOf(it).length).map(
    ([it, words]) => `${filesOf(it).length} ${words}`,
  )
  for (const file of filesOf('edited')) {
    notes.add('These are kept as you have them, without newer text, pictures or comments.', file)
  }
  const isListed = isDryRun || (!addresses && files.size <= FEW_FILES)
  const listed = [...files].filter(([, outcome]) => isListed && /new|updated/.test(outcome))
  const looks = notes.lines()
  return [
    ...listed.map(([file, outcome]) => printable(`${outcome.padEnd(8)}${file}`)),
    `${isDryRun ? 'Would import' : 'Imported'} ${all.join(', ')}. Among them: ${counted(draft, 'draft')}.`,
    `Files: ${tally.join(', ') || 'none'}.`,
    ...(addresses
      ? [
          `Public addresses: ${addresses.kept} the same, ${addresses.redirected} redirected, ${addresses.lost} not kept.`,
        ]
      : []),
    ...(looks.length > 0 ? ['', 'Needs a look:', ...looks] : []),
    '',
  ]
}

async function importFrom(
  source: string,
  siteDir: string,
  options: Parameters<typeof importExport>[2],
): Promise<Imported | ImportedRecipes> {
  const isAddress = /^https?:\/\//i.test(source)
  if (!isAddress && !existsSync(source)) {
    throw siteError(source, 'There is no such file or folder. A web address starts with https://.')
  }
  if (!isAddress && isWordPressExport(source)) return importExport(source, siteDir, options)
  if (options.uploads !== undefined) {
    throw new UsageError(
      '--uploads goes with the .xml file of a WordPress export, and this is none.',
    )
  }
  return isAddress ? importPage(source, siteDir, options) : importRecipes(source, siteDir, options)
}

export default {
  help: `Usage: parboil import FILE|FOLDER|URL [SITE] [--uploads DIR] [--download] [--dry-run]

Bring in a WordPress export, an export of Paprika, Mealie, Tandoor, Nextcloud
Cookbook or Mela, or a web page with a recipe. The format is told from the
content. Running it again overwrites no file that you have edited.

  --uploads DIR  Take the pictures from a copy of wp-content/uploads
  --download     Fetch the pictures that are still on the web
  --dry-run      Show what would be written. Fetch nothing but the URL you give`,
  flags: {
    uploads: { type: 'string' },
    download: { type: 'boolean' },
    'dry-run': { type: 'boolean' },
  },
  maxPositionals: 2,

  async run(args) {
    const [source, site = '.'] = args.positionals
    if (!source)
      throw new UsageError(
        'Give an export or a web address, like: parboil import export.xml my-blog',
      )
    if (statSync(site, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw siteError(
        site,
        'This is a file. Give one export at a time, and then the site’s folder.',
      )
    }
    // Converting makes much garbage, which V8 would let grow to several times what is in use.
    setFlagsFromString('--heap-growing-percent=30')
    const dryRun = args.flags['dry-run'] === true
    const options = {
      uploads: textFlag(args, 'uploads'),
      download: args.flags.download === true,
      dryRun,
    }
    const imported = await withPackage(site, () => importFrom(source, resolve(site), options))
    const next = dryRun ? ['Nothing was written.'] : previewHint(site).map(printable)
    console.log([...summary(imported, dryRun), ...next].join('\n'))
  },
} satisfies Command
