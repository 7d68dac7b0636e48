import { getPost, getPosts, getTemplatePart, html, type Markup } from 'parboil'
import { checkNames, unnamed } from './check-attributes.js'
import type { ShortcodeArgs } from './add-defaults.js'

/** `[recipe slug]`: the card of one recipe, or of any other post. */
export default (args: ShortcodeArgs): Markup | null => {
  checkNames(args, ['slug'])
  const slug = args.attributes.slug ?? unnamed(args).join(' ')
  if (!slug) return args.warn('Name a recipe by its slug, like [recipe tomato-soup].')
  const post = getPosts({ slug })[0] ?? getPosts({ slug, type: 'any' })[0] ?? getPost(slug)
  if (!post) {
    return args.warn(
      `No published recipe has the slug "${slug}". Write the last part of its address, or \\[ to show the brackets.`,
    )
  }
  return html`${args.content}${getTemplatePart('shortcodes/cards', null, { posts: [post] })}`
}
