import {
  getOption,
  getPosts,
  getQueriedObject,
  getTemplatePart,
  html,
  type Markup,
  type Post,
} from 'parboil'
import { checkNames, unnamed } from './check-attributes.js'
import type { ShortcodeArgs } from './add-defaults.js'

/** `[recipes tag=quick limit=3]`: the cards of the recipes that have all the given terms. */
export default (args: ShortcodeArgs): Markup | null => {
  const { attributes, content, warn } = args
  const taxonomies = [
    ...new Set(['tag', 'category', 'cuisine', 'author', ...getOption('taxonomies')]),
  ]
  checkNames(args, [...taxonomies, 'limit', 'orderby'])
  const { limit = '12', orderby: orderBy = 'date' } = attributes
  const [stray] = unnamed(args)
  if (stray)
    return warn(
      `"${stray}" needs a name, like [recipes tag="main course"]. Or write \\[ to show the brackets.`,
    )
  if (!/^([1-9]\d{0,8}|all)$/.test(limit))
    return warn('The limit must be a number, like limit=6, or all.')
  if (orderBy !== 'date' && orderBy !== 'title') return warn('Write orderby=date or orderby=title.')

  const terms = taxonomies.flatMap((taxonomy) => {
    const term = attributes[taxonomy]
    return term === undefined ? [] : { taxonomy, term }
  })
  const most = limit === 'all' ? Infinity : Number(limit)
  const find = (query: object): Post[] =>
    getPosts({ ...query, orderBy, limit: terms.length > 1 ? -1 : most + 1 })
  const [first = find({}), ...others] = terms.map(find)
  const sets = others.map((posts) => new Set(posts))
  const found = first.filter((post) => sets.every((set) => set.has(post)))
  if (found.length === 0 && terms.length > 0) {
    const wanted = terms.map(({ taxonomy, term }) => `the ${taxonomy} "${term}"`).join(' and ')
    return warn(`No published recipe has ${wanted}. Correct it, or remove the shortcode.`)
  }
  // A page does not recommend itself.
  const posts = found.filter((post) => post !== getQueriedObject()).slice(0, most)
  return html`${content}${posts.length > 0 && getTemplatePart('shortcodes/cards', null, { posts })}`
}
