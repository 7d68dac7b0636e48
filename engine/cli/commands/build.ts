import { join, relative, resolve } from 'node:path'
import { build } from '../../build/build.js'
import { counted } from '../../common/counted.js'
import { OUT_FOLDER } from '../../common/folders.js'
import { isInside } from '../../common/paths.js'
import { formatProblem, printable } from '../../common/problems.js'
import { siteFolder, textFlag } from '../arguments.js'
import type { Command } from '../command.js'
import { needsEndpoint } from '../needs-endpoint.js'

const ENDPOINT_NOTE =
  'Forms need an endpoint: run "parboil serve", or for a static host set feedback: in ' +
  "content/site.yml (see Parboil's docs/authors/forms.md)."

export default {
  help: `Usage: parboil build [SITE] [--out DIR] [--strict]

Build the site. A build that fails leaves the last one as it was.

  --out DIR  Where to write it (default SITE/_site)
  --strict   Fail on warnings too`,
  flags: { out: { type: 'string' }, strict: { type: 'boolean' } },
  maxPositionals: 1,

  async run(args) {
    const siteDir = siteFolder(args.positionals[0])
    const outDir = resolve(textFlag(args, 'out') ?? join(siteDir, OUT_FOLDER))
    const { pages, kept, warnings, notes, settings } = await build({
      siteDir,
      outDir,
      strict: args.flags.strict === true,
    })
    for (const warning of warnings) console.warn(formatProblem(warning))
    for (const note of notes) console.log(printable(note))
    if (needsEndpoint(settings)) console.log(ENDPOINT_NOTE)
    const seconds = (performance.now() / 1000).toFixed(1)
    const warned = warnings.length > 0 ? `, with ${counted(warnings.length, 'warning')}` : ''
    const unchanged = kept > 0 ? ` (${kept.toLocaleString('en')} unchanged)` : ''
    const place = isInside('.', outDir) ? relative('.', outDir) : outDir
    console.log(
      printable(
        `Built ${counted(pages, 'page')}${unchanged} into ${place} in ${seconds} s${warned}.`,
      ),
    )
  },
} satisfies Command
