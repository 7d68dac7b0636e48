import { escapeHtml } from '../common/escape.js'
import type { AuthorRating, Block, Fact, Measures, Section } from '../content/recipe.js'
import { itemsIn } from '../content/structure/sections/blocks.js'
import { resolveLinks } from './links/links.js'
import type { SitePost } from './post.js'
import type { Site } from './site.js'

/** Ingredients or steps as plain text, under the name of their group if they have one. */
export interface RecipeGroup {
  name: string | null
  items: string[]
}

/** What is understood of a recipe. The ingredients and steps of its sub-recipes are included. */
export interface Recipe extends Measures {
  ingredients: RecipeGroup[]
  /** The ingredients without their groups. Quick to read for many recipes at once. */
  ingredientLines: string[]
  steps: RecipeGroup[]
  /** The lines of front matter that a reader should see. */
  facts: Fact[]
  /** The author's own `rating`. It counts in no average. */
  authorRating: AuthorRating | null
  /** Amounts as written, by schema.org's names. */
  nutrition: Record<string, string>
}

const UNKNOWN: Measures = {
  servings: null,
  yield: null,
  prepMinutes: null,
  cookMinutes: null,
  totalMinutes: null,
}

/** Puts the pictures that are named after a recipe's steps into those steps. */
function withStepPictures(sections: Section[], { recipe }: SitePost): Section[] {
  const pictures = recipe?.stepPictures ?? []
  if (pictures.length === 0) return sections
  const copy = structuredClone(sections)
  const steps = itemsIn(copy.flatMap(({ kind, blocks }) => (kind === 'steps' ? blocks : [])))
  for (const { step, target } of pictures) {
    const item = steps[step]
    if (item) item.html += `<p><img src="${escapeHtml(target)}" alt=""></p>`
  }
  return copy
}

function ownSections(site: Site, post: SitePost, isGuest = false): Section[] {
  const resolve = <T extends { html: string }>(it: T): T => ({
    ...it,
    html: resolveLinks(it.html, post, site.settings, isGuest),
  })
  return withStepPictures(site.body(post).sections, post).map(({ kind, heading, blocks }) => ({
    kind,
    heading: heading && resolve({ html: heading }).html,
    blocks: blocks.map((block) =>
      block.type === 'list' ? { ...block, items: block.items.map(resolve) } : resolve(block),
    ),
  }))
}

/** The recipes that a recipe is made of, each once and after those that it is made of in turn. */
export function subRecipesOf(site: Site, post: SitePost, seen = new Set([post.id])): SitePost[] {
  return (site.subRecipes.get(post.id) ?? []).flatMap((part) => {
    if (typeof part === 'string' || seen.has(part.id)) return []
    return [...subRecipesOf(site, part, seen.add(part.id)), part]
  })
}

const link = ({ url, title }: SitePost): Block => ({
  type: 'heading',
  html: `<a href="${escapeHtml(url)}" data-sub-recipe>${escapeHtml(title)}</a>`,
  text: title,
})

/** Adds each sub-recipe's ingredients after the recipe's own, and its steps before the recipe's. */
function withSubRecipes(site: Site, post: SitePost, own: Section[]): Section[] {
  const parts = subRecipesOf(site, post).map((part) => ({
    part,
    sections: ownSections(site, part, true),
  }))
  const blocksOf = (kind: Section['kind']): Block[] =>
    parts.flatMap(({ part, sections }) => {
      const blocks = sections.flatMap((section) => (section.kind === kind ? section.blocks : []))
      return blocks.length > 0 || kind === 'ingredients' ? [link(part), ...blocks] : []
    })
  const missing = (site.subRecipes.get(post.id) ?? []).flatMap((part): Block[] =>
    typeof part === 'string'
      ? [{ type: 'prose', html: `<p data-sub-recipe>${escapeHtml(part)}</p>` }]
      : [],
  )
  const added = { ingredients: [...blocksOf('ingredients'), ...missing], steps: blocksOf('steps') }

  const sections = [...own]
  const steps = sections.find(({ kind }) => kind === 'steps')
  const ingredients = sections.findLast(({ kind }) => kind === 'ingredients')
  if (ingredients) ingredients.blocks.push(...added.ingredients)
  else if (added.ingredients.length > 0) {
    const at = steps ? sections.indexOf(steps) : sections.length
    sections.splice(at, 0, { kind: 'ingredients', heading: null, blocks: added.ingredients })
  }
  if (added.steps.length === 0) return sections
  if (!steps) return [...sections, { kind: 'steps', heading: null, blocks: added.steps }]
  const title: Block = { type: 'heading', html: escapeHtml(post.title), text: post.title }
  steps.blocks.unshift(...added.steps, ...(steps.blocks[0]?.type === 'heading' ? [] : [title]))
  return sections
}

/** A post's body with working links, and with its sub-recipes in it. */
export function sectionsOf(site: Site, post: SitePost): Section[] {
  return withSubRecipes(site, post, ownSections(site, post))
}

function groupsOf(sections: Section[], kind: Section['kind']): RecipeGroup[] {
  const groups: RecipeGroup[] = []
  for (const section of sections.filter((it) => it.kind === kind)) {
    groups.push({ name: null, items: [] })
    for (const block of section.blocks) {
      if (block.type === 'heading') groups.push({ name: block.text, items: [] })
      if (block.type === 'list')
        for (const { text } of block.items) if (text) groups.at(-1)?.items.push(text)
    }
  }
  return groups.filter(({ items }) => items.length > 0)
}

export function measuresOf({ recipe }: SitePost): Measures {
  const { servings, yield: made, prepMinutes, cookMinutes, totalMinutes } = recipe ?? UNKNOWN
  return { servings, yield: made, prepMinutes, cookMinutes, totalMinutes }
}

/** The body is read only when asked for, so that a card can show a time without it. */
class LazyRecipe implements Recipe {
  declare servings: Recipe['servings']
  declare yield: Recipe['yield']
  declare prepMinutes: Recipe['prepMinutes']
  declare cookMinutes: Recipe['cookMinutes']
  declare totalMinutes: Recipe['totalMinutes']
  readonly #site: Site
  readonly #post: SitePost
  #sections: Section[] | undefined

  constructor(site: Site, post: SitePost) {
    this.#site = site
    this.#post = post
    Object.assign(this, measuresOf(post))
  }

  #groups(kind: Section['kind']): RecipeGroup[] {
    return groupsOf((this.#sections ??= sectionsOf(this.#site, this.#post)), kind)
  }

  get ingredientLines(): string[] {
    const posts = [this.#post, ...subRecipesOf(this.#site, this.#post)]
    return posts.flatMap((it) => it.recipe?.ingredients ?? [])
  }

  get ingredients(): RecipeGroup[] {
    return this.#groups('ingredients')
  }

  get steps(): RecipeGroup[] {
    return this.#groups('steps')
  }

  get facts(): Fact[] {
    return structuredClone(this.#site.body(this.#post).facts)
  }

  get authorRating(): AuthorRating | null {
    return structuredClone(this.#site.body(this.#post).authorRating ?? null)
  }

  get nutrition(): Record<string, string> {
    return { ...this.#site.body(this.#post).nutrition }
  }

  toJSON(): Recipe {
    const { ingredientLines, ingredients, steps, facts, authorRating, nutrition } = this
    return {
      ...measuresOf(this.#post),
      ingredientLines,
      ingredients,
      steps,
      facts,
      authorRating,
      nutrition,
    }
  }
}

export const recipeOf = (site: Site, post: SitePost): Recipe => new LazyRecipe(site, post)
