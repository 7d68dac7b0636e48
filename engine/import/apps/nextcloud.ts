import { lineOf, words } from '../read/values.js'
import { asMarkdown } from '../read/lines.js'
import { readRecipe } from '../web/schema-org.js'
import { type App, photoBeside } from './app.js'

/** Its files are schema.org's, but they are the author's own recipes, with photos beside them. */
export const nextcloud: App = {
  name: 'Nextcloud Cookbook',
  matches: (data, file) =>
    'name' in data &&
    ('printImage' in data ||
      ('dateCreated' in data && Array.isArray(data.tool)) ||
      (/[/\\]recipe\.json$/.test(file) &&
        ('tool' in data || typeof data.recipeYield === 'number'))),

  async read(data, beside) {
    const found = readRecipe(data, { render: asMarkdown, keepsSteps: true })
    const photos = await photoBeside(beside, 'full')
    const created = lineOf(data.dateCreated)
    return {
      ...found,
      id: Number(data.id) ? words(data.id, created) : '',
      date: created,
      photos,
      photoUrl: photos.length > 0 ? '' : found.photoUrl,
    }
  },
}
