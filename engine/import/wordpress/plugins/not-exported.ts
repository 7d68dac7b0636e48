import { escapeHtml } from '../../../common/escape.js'
import type { Handler } from '../content/shortcode-syntax.js'
import type { Plugin } from './plugin.js'
import { textOf } from './stored.js'

const CREATE =
  'The recipes and ratings of Mediavine Create are not in the export: they exist only in the old ' +
  "site's database. Before you close that site, install WP Recipe Maker there, convert the cards " +
  'with its Import Recipes, export again and run this import again. Or copy each recipe by hand ' +
  'to where its name now stands.'
const ZIP =
  "Which recipe of Zip Recipes a post shows is only in the old site's database. Before you close " +
  'that site, copy each recipe by hand to where its name now stands.'

/** Plugins that keep their recipes in tables of their own, which an export leaves out. */
export const notExported: Plugin = (context) => {
  function missing(notice: string, title = ''): string {
    context.note(notice)
    return `<p>&#91;Recipe card${title && `: ${escapeHtml(title).replaceAll('[', '&#91;')}`}]</p>`
  }
  const create: Handler = ({ attributes }) => missing(CREATE, attributes.get('title'))
  return {
    shortcodes: { mv_create: create, mv_recipe: create, 'zrdn-recipe': () => missing(ZIP) },
    blocks: {
      'mv/recipe': ({ settings }) => missing(CREATE, textOf(settings.title)),
      'zip-recipes/recipe-block': () => missing(ZIP),
    },
  }
}
