import { resolve } from 'node:path'
import { statSync } from 'node:fs'
import { printable, siteError, UsageError } from '../problems.js'
import { createFiles } from '../scaffold/create-files.js'
import { siteFiles } from '../scaffold/site.js'
import type { Command } from './command.js'

/** A folder as it can be pasted into a shell. */
function quoted(dir: string): string {
  const path = dir.startsWith('-') ? `./${dir}` : dir
  if (/^[\p{L}\p{N}_./-]+$/u.test(path)) return path
  return process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`
}

export default {
  help: `Usage: parboil init DIR

Start a site in DIR, with its settings, a recipe and an about page. Nothing is ever overwritten.`,
  flags: {},
  maxPositionals: 1,

  async run({ positionals: [dir] }) {
    if (!dir) throw new UsageError('Give a folder for the site, like "parboil init blog".')
    if (statSync(dir, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw siteError(dir, 'This is a file. Give a new or empty folder.')
    }
    const files = siteFiles()
    createFiles(resolve(dir), files, 'Move it away, or give a new folder.')
    const list = Object.keys(files).map((file) => `  ${file}`)
    const command = `${process.env.npm_command === 'exec' ? 'npx ' : ''}parboil dev ${quoted(dir)}`
    const lines = [`Made a site in ${dir}:`, ...list, '', 'To see it, run:', `  ${command}`]
    console.log(lines.map(printable).join('\n'))
  },
} satisfies Command
