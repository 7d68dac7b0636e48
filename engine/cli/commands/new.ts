import { existsSync } from 'node:fs'
import { printable, siteError, UsageError } from '../../common/problems.js'
import type { Command } from '../command.js'
import { createFiles } from '../scaffold/create-files.js'
import { newRecipe } from '../scaffold/recipe.js'
import { newTheme } from '../scaffold/starter.js'
import { newComponent, newPart } from '../scaffold/theme.js'

const KINDS = new Map([
  ['recipe', newRecipe],
  ['component', newComponent],
  ['part', newPart],
  ['theme', newTheme],
])

export default {
  help: `Usage: parboil new recipe|component|part|theme NAME

Add working files to the site in the current folder. Nothing is ever overwritten.

  recipe "Crème brûlée"    content/recipes/creme-brulee.md
  component kitchen-timer  Its behaviour and CSS in components/, its markup in theme/components/
  part author-box          theme/template-parts/author-box.ts
  theme my-kitchen         A starter theme in themes/my-kitchen/, which site.yml then names`,
  flags: {},
  // A name of several words needs no quotes.
  maxPositionals: Infinity,

  async run({ positionals: [kind = '', ...words] }) {
    const scaffold = KINDS.get(kind)
    if (!scaffold) throw new UsageError(`Say what to add: ${[...KINDS.keys()].join(', ')}.`)
    const name = words.join(' ').trim()
    if (!name) throw new UsageError(`Give the ${kind} a name: parboil new ${kind} NAME.`)
    if (!existsSync('content')) {
      throw siteError(
        'content',
        'This folder is missing. Go to your site\'s folder, or start one with "parboil init DIR".',
      )
    }
    const { files, finish, next } = scaffold(name, process.cwd())
    createFiles(process.cwd(), files, 'Choose another name.')
    for (const file of Object.keys(files)) console.log(printable(`Made ${file}`))
    if (finish) console.log(`\n${finish()}`)
    console.log(`\n${next}`)
  },
} satisfies Command
