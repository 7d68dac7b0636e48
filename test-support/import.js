import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { importRecipes } from '../engine/import/import-recipes.js'
import { recipeOf } from '../engine/site/recipe.js'
import { assembleSite, readSite } from '../engine/site/source/load.js'
import { makeSite } from './site.js'

/** Bytes that start as a JPEG does. */
export const jpeg = (mark = '') => Buffer.from(`\xff\xd8\xff\xe0${mark}`, 'latin1')

const flat = (groups) =>
  groups.flatMap(({ name, items }) => [...(name ? [`# ${name}`] : []), ...items])

/** An import's result, with each recipe as a build understands it. A group's name follows `# `. */
export async function readImported(dir, imported) {
  const provider = (it) => it.builtIn
  const { source, problems } = await readSite(dir, { drafts: true, provider })
  const site = assembleSite(source, problems)
  const recipes = imported.recipes.map((file) => {
    const post = site.byFile.get(file)
    const recipe = recipeOf(site, post).toJSON()
    const text = readFileSync(join(dir, file), 'utf8')
    const lists = { ingredients: flat(recipe.ingredients), steps: flat(recipe.steps) }
    return { ...recipe, ...lists, file, text, title: post.title, path: post.path }
  })
  const outcomes = Object.fromEntries(imported.files)
  return { dir, recipes, recipe: recipes[0], outcomes, notes: imported.notes.lines().join('\n') }
}

/** Imports a folder with these files. An object becomes JSON. */
export async function importFiles(files, { dir = makeSite(), ...options } = {}) {
  const entries = Object.entries(files).map(([name, it]) => [
    name,
    typeof it === 'string' || Buffer.isBuffer(it) ? it : JSON.stringify(it),
  ])
  const folder = makeSite(Object.fromEntries(entries))
  const imported = await importRecipes(folder, dir, { dryRun: false, download: false, ...options })
  return options.dryRun ? imported : readImported(dir, imported)
}
