import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { counted } from '../../common/counted.js'
import { printable, siteError, UsageError } from '../../common/problems.js'
import { type Imported, importExport } from '../../import/wordpress/import.js'
import type { Outcome } from '../../import/record.js'
import { textFlag } from '../arguments.js'
import type { Command } from '../command.js'
import { previewHint } from '../preview-hint.js'
import { withPackage } from '../scaffold/package/add-package.js'

const OUTCOMES: [Outcome, string][] = [
  ['new', 'new'],
  ['updated', 'updated'],
  ['same', 'unchanged'],
  ['edited', 'kept as you have them'],
  ['gone', 'moved or deleted by you'],
]

function summary({ files, counts, addresses, notes }: Imported, isDryRun: boolean): string[] {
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
  const listed = [...files].filter(([, outcome]) => isDryRun && /new|updated/.test(outcome))
  const looks = notes.lines()
  return [
    ...listed.map(([file, outcome]) => printable(`${outcome.padEnd(8)}${file}`)),
    `${isDryRun ? 'Would import' : 'Imported'} ${all.join(', ')}. Among them: ${counted(draft, 'draft')}.`,
    `Files: ${tally.join(', ') || 'none'}.`,
    `Public addresses: ${addresses.kept} the same, ${addresses.redirected} redirected, ${addresses.lost} not kept.`,
    ...(looks.length > 0 ? ['', 'Needs a look:', ...looks] : []),
    '',
  ]
}

export default {
  help: `Usage: parboil import FILE.xml [SITE] [--uploads DIR] [--download] [--dry-run]

Turn a WordPress export into Markdown, reviews and settings. Running it again
overwrites no file that you have edited.

  --uploads DIR  Take the pictures from a copy of wp-content/uploads
  --download     Fetch the pictures from the old site
  --dry-run      Show what would be written, and write and fetch nothing`,
  flags: {
    uploads: { type: 'string' },
    download: { type: 'boolean' },
    'dry-run': { type: 'boolean' },
  },
  maxPositionals: 2,

  async run(args) {
    const [file, site = '.'] = args.positionals
    if (!file) throw new UsageError('Give the export, like: parboil import export.xml my-blog')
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
    const imported = await withPackage(site, () => importExport(file, resolve(site), options))
    const next = dryRun ? ['Nothing was written.'] : previewHint(site).map(printable)
    console.log([...summary(imported, dryRun), ...next].join('\n'))
  },
} satisfies Command
