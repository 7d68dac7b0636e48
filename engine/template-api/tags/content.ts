import type { Block, Section } from '../../content/recipe.js'
import { sectionsHtml } from '../../content/structure/sections/html.js'
import { withoutShortcodes } from '../../formats/shortcodes/placeholder.js'
import { raw } from '../../inline-template/html.js'
import type { Markup } from '../../inline-template/markup.js'
import { markTimers } from '../../recipe/timers.js'
import { resolveLinks } from '../../site/links/links.js'
import type { Post, SitePost } from '../../site/post.js'
import { type Recipe, recipeOf, sectionsOf } from '../../site/recipe.js'
import { context, currentPost } from '../context.js'
import { copyPost } from '../copies.js'
import { applyFilters } from '../hooks.js'
import { postOf } from './post.js'

/** Prose, the name of a group, or the ingredients or steps themselves. */
export type ContentBlock =
  | { type: 'prose' | 'heading'; content: Markup }
  | {
      type: 'list'
      style: 'bullets' | 'numbers' | 'plain'
      start: number
      items: Markup[]
      /** The indexes of the items that, by their file's format, have no amount to scale. */
      unmeasured: number[]
    }

/** A stretch of a post's body. Only `ingredients` and `steps` have lists. */
export interface ContentSection {
  kind: Section['kind']
  /** The author's heading. A list from front matter has none. */
  heading: Markup | null
  blocks: ContentBlock[]
}

/** The text of each RecipeMD ingredient that opens without italics, in sub-recipes too. */
function unmeasuredIn(post: SitePost): Set<string> {
  const { site } = context()
  const posts = new Set([post])
  const texts = new Set<string>()
  for (const each of posts) {
    for (const part of site.subRecipes.get(each.id) ?? []) {
      if (typeof part !== 'string') posts.add(part)
    }
    const { amountsInItalics, sections } = site.body(each)
    if (!amountsInItalics) continue
    const blocks = sections.flatMap(({ kind, blocks }) => (kind === 'ingredients' ? blocks : []))
    for (const { html, text } of blocks.flatMap((it) => (it.type === 'list' ? it.items : []))) {
      if (!/^(<p>)?<em>/.test(html)) texts.add(text)
    }
  }
  return texts
}

const blockOf = (block: Block, unmeasured: Set<string>): ContentBlock =>
  block.type === 'list'
    ? {
        type: 'list',
        style: block.style,
        start: block.start,
        items: block.items.map(({ html }) => raw(html)),
        unmeasured: block.items.flatMap(({ text }, at) => (unmeasured.has(text) ? at : [])),
      }
    : { type: block.type, content: raw(block.html) }

/** The current post's body. `render` can lay its sections out in markup of your own. */
export function theContent(render?: (sections: ContentSection[]) => Markup): Markup {
  const post = currentPost()
  const sections = sectionsOf(context().site, post)
  const unmeasured = unmeasuredIn(post)
  const content = render
    ? render(
        sections.map(({ kind, heading, blocks }) => ({
          kind,
          heading: heading === null ? null : raw(heading),
          blocks: blocks.map((block) => blockOf(block, unmeasured)),
        })),
      )
    : raw(sectionsHtml(sections))
  return applyFilters('the_content', content, copyPost(post))
}

/** A step with `<span data-timer="SECONDS">` around each length of time, outside links and code. */
export function withTimers(step: Markup): Markup {
  return raw(markTimers(String(step)))
}

/** The `description` from front matter, or null if there is none or the body opens with it. */
export function theDescription(): Markup | null {
  const { site } = context()
  const post = currentPost()
  const { description } = site.body(post)
  return description ? raw(withoutShortcodes(resolveLinks(description, post, site.settings))) : null
}

/** What is understood of the current recipe, or null for any other post. */
export function getRecipe(post?: Post | string): Recipe | null {
  const found = postOf(post)
  return found.recipe && recipeOf(context().site, found)
}
