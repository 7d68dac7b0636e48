import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { printable, siteError, UsageError } from '../../common/problems.js'
import type { Command } from '../command.js'
import { previewHint } from '../preview-hint.js'
import { createFiles } from '../scaffold/create-files.js'
import { packageFiles } from '../scaffold/package/add-package.js'
import { siteFiles } from '../scaffold/site.js'

export default {
  help: `Usage: parboil init DIR

Start a site in DIR, with its settings, a recipe and an about page. It gets a package.json and a
copy of Parboil of its own, so that any host can build it. Nothing is ever overwritten.`,
  flags: {},
  maxPositionals: 1,

  async run({ positionals: [dir] }) {
    if (!dir) throw new UsageError('Give a folder for the site, like "parboil init blog".')
    if (statSync(dir, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw siteError(dir, 'This is a file. Give a new or empty folder.')
    }
    const files = { ...siteFiles(), ...packageFiles(dir) }
    createFiles(resolve(dir), files, 'Move it away, or give a new folder.')
    const list = Object.keys(files).map((file) => `  ${file}`)
    const lines = [`Made a site in ${dir}:`, ...list, '', ...previewHint(dir)]
    console.log(lines.map(printable).join('\n'))
  },
} satisfies Command
