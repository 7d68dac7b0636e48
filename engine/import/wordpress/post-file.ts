import { readName } from '../../content/file-name.js'
import { meaningOf } from '../../content/structure/outline/headings.js'
import type { Settings } from '../../settings/settings.js'
import { names } from '../recipe/fields.js'
import { customFields } from './custom-fields.js'
import { convertPost } from './content/convert-post.js'
import { htmlToText } from '../markdown/text.js'
import { entryOf } from '../existing.js'
import { asRecipeFile } from './plan/names.js'
import type { Planned } from './plan/plan.js'
import { searchFields } from './search-fields.js'
import type { Item, PostContext } from './wxr/item.js'
import { firstMeta } from './wxr/read-item.js'
import { isCard } from './wxr/recipe-items.js'
import { dateOf } from './wxr/visibility.js'
import { yamlText } from '../yaml-text.js'

export interface PostFile {
  file: string
  text: string
  recipeIds: string[]
}

/** Whether a line announces ingredients, and Parboil finds some. A list alone is no recipe. */
function hasIngredients(markdown: string, settings: Settings): boolean {
  const isAnnounced = markdown.split('\n').some((line) => {
    const words = line.replace(/<[^<>]*>|\]\([^()]*\)/g, '')
    const meaning =
      words.length < 90 && meaningOf(words.replace(/^[#*_ ]+|[*_:\\ ]+$/g, ''), settings.headings)
    return meaning && meaning.topic === 'ingredients' && meaning.exact
  })
  if (!isAnnounced) return false
  const bytes = Buffer.from(`---\ntitle: Recipe\n---\n${markdown}`)
  return Boolean(entryOf('content/recipe.md', bytes, settings).entry?.recipe?.ingredients.length)
}

/** The Markdown file for one post. A post that `isFiled` already stays in its folder. */
export function postFile(
  item: Item,
  { entry }: Planned,
  isFiled: boolean,
  context: PostContext,
  settings: Settings,
): PostFile {
  const { markdown, recipe, recipeIds } = convertPost(item, context)
  const { image, tags, category, cuisine, author, ...facts } = recipe ?? {}
  const isRecipe =
    entry.type !== 'page' &&
    (entry.type === 'recipe' || recipe !== null || hasIngredients(markdown, settings))
  const file = isRecipe && !isFiled ? asRecipeFile(entry.file) : entry.file
  const type = isRecipe ? 'recipe' : entry.type
  const {
    tag,
    category: ownCategories = [],
    cuisine: ownCuisines,
    author: ownAuthor,
    ...terms
  } = entry.terms
  // Without it, a recipe's course would take the place of "uncategorized" in the address.
  const needsCategory =
    settings.permalink.includes('%category%') && !ownCategories.length && names(category).length > 0
  // Recipe cards name their author, who is mostly the post's.
  if (!facts.sourceUrl && ownAuthor?.some((name) => name === facts.source)) delete facts.source
  const featured = context.attachment(firstMeta(item, '_thumbnail_id'))
  if (!/^(default)?$/.test(firstMeta(item, '_wp_page_template'))) {
    context.note('These had a template of the old theme, and now have the usual one.')
  }
  if (item.terms.some(({ taxonomy }) => taxonomy === 'post_format')) {
    context.note('These had a post format, such as Aside or Video, which is left out.')
  }
  const front = yamlText({
    title: entry.title,
    slug: readName(file).name === entry.slug ? null : entry.slug,
    id: entry.id,
    type: file.startsWith(`content/${type}s/`) && /^(recipe|post|page)$/.test(type) ? null : type,
    date: dateOf(item),
    draft: entry.draft || null,
    sticky: item.isSticky || null,
    comments: type === 'post' && item.commentStatus === 'closed' ? false : null,
    author: names(author ?? ownAuthor),
    category: names(needsCategory ? 'Uncategorized' : ownCategories, category),
    cuisine: names(ownCuisines, cuisine),
    tags: [names(tag, tags)].flat(),
    ...terms,
    excerpt: htmlToText(item.excerpt).replace(/\s+/g, ' ').trim(),
    image: featured ? context.address(featured.url, true) : image,
    imageAlt: featured && htmlToText(featured.alt),
    ...facts,
    ...searchFields(item, entry, settings, context.note),
    ...(isCard(item) ? {} : customFields(item, settings, context.note)),
    feedGuid: entry.type === 'page' ? null : item.guid,
    aliases: entry.aliases,
  })
  return {
    file,
    text: `---\n${front}---\n${markdown.trim() && `\n${markdown.trim()}\n`}`,
    recipeIds,
  }
}
