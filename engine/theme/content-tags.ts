import type { Block, Section } from '../content/recipe.js'
import { sectionsHtml } from '../content/structure/html.js'
import { raw } from '../inline-template/html.js'
import type { Markup } from '../inline-template/markup.js'
import { resolveLinks } from '../site/links.js'
import type { Post } from '../site/post.js'
import { type Recipe, recipeOf, sectionsOf } from '../site/recipe.js'
import { context, currentPost } from './context.js'
import { applyFilters } from './hooks.js'
import { postOf } from './post-tags.js'

/** Prose, the name of a group, or the ingredients or steps themselves. */
export type ContentBlock =
  | { type: 'prose' | 'heading'; content: Markup }
  | { type: 'list'; style: 'bullets' | 'numbers' | 'plain'; start: number; items: Markup[] }

/** A stretch of a post's body. Only `ingredients` and `steps` have lists. */
export interface ContentSection {
  kind: Section['kind']
  /** The author's heading. A list from front matter has none. */
  heading: Markup | null
  blocks: ContentBlock[]
}

const blockOf = (block: Block): ContentBlock =>
  block.type === 'list'
    ? { ...block, items: block.items.map(({ html }) => raw(html)) }
    : { type: block.type, content: raw(block.html) }

/** The current post's body. `render` can lay its sections out in markup of your own. */
export function theContent(render?: (sections: ContentSection[]) => Markup): Markup {
  const post = currentPost()
  const sections = sectionsOf(context().site, post)
  const content = render
    ? render(
        sections.map(({ kind, heading, blocks }) => ({
          kind,
          heading: heading === null ? null : raw(heading),
          blocks: blocks.map(blockOf),
        })),
      )
    : raw(sectionsHtml(sections))
  return applyFilters('the_content', content, post)
}

/** The `description` from front matter, or null if there is none or the body opens with it. */
export function theDescription(): Markup | null {
  const { site } = context()
  const post = currentPost()
  const { description } = site.body(post)
  return description ? raw(resolveLinks(description, post, site.settings)) : null
}

/** What is understood of the current recipe, or null for any other post. */
export function getRecipe(post?: Post | string): Recipe | null {
  const found = postOf(post)
  return found.recipe && recipeOf(context().site, found)
}
