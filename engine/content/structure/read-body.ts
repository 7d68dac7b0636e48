import type { Token } from 'markdown-it'
import { describe, type Report } from '../../common/report.js'
import { plainText } from '../../formats/markdown/plain-text.js'
import { LONGEST_LINE } from '../../recipe/scaling/amounts.js'
import type { Settings } from '../../settings/settings.js'
import type { Body } from '../entry.js'
import type { RecipeFields } from '../front-matter/recipe-fields.js'
import type { RecipeSummary, Reference, Section } from '../recipe.js'
import type { FactLine } from './fact-line.js'
import { guess } from './outline/guess.js'
import { isCredit } from './outline/headings.js'
import { isName } from './outline/line-tests.js'
import { isNoRecipe } from './outline/no-recipe.js'
import { announced, outline, type Placed } from './outline/outline.js'
import { readRecipeMd, splitAtCommas } from './outline/recipemd.js'
import { withStatedZones } from './outline/stated.js'
import { factsOf, measuresOf, servingsOfTable } from './sections/facts.js'
import { FrontMatterMarkdown } from './sections/front-matter-markdown.js'
import { itemOf, tokensHtml } from './sections/render.js'
import { ingredientsIn, sectionsOf } from './sections/sections.js'
import { reshape } from './tokens/reshape.js'
import { statedZone, type Unit, unitsOf } from './tokens/units.js'

export interface ReadBody {
  body: Body
  recipe: RecipeSummary | null
  /** The tags that the body gave. */
  tags: string[]
  /** What a recipe's excerpt is made from. */
  opening?: string
  /** Those in front matter. */
  references: Reference[]
}

interface Description {
  markdown: string
  line: number | undefined
}

const NO_INGREDIENTS =
  'No ingredients were found, so this recipe cannot be scaled. List them under a heading ' +
  '"## Ingredients", one a line, like "- 2 eggs". If this is no recipe, move it to content/pages/ ' +
  'or content/posts/.'

const NO_COOKLANG_INGREDIENTS =
  'No ingredients were found, so this recipe cannot be scaled. Mark each in its step, like ' +
  '@eggs{2} or @plain flour{200%g}.'

const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '')

function descriptionOf(
  { markdown, line }: Description,
  opening: () => string,
  reader: FrontMatterMarkdown,
): string | null {
  if (!markdown) return null
  const { html, text } = itemOf([reader.line(markdown, line)])
  const words = letters(text)
  return words && letters(opening().slice(0, text.length * 2)).startsWith(words) ? null : html
}

/** The body of a page or post. */
export function readProse(tokens: Token[], written: Description, report: Report): ReadBody {
  const reader = new FrontMatterMarkdown(report)
  const html = tokensHtml(tokens)
  const sections: Section[] = [{ kind: 'prose', heading: null, blocks: [{ type: 'prose', html }] }]
  const description = descriptionOf(written, () => plainText(tokens), reader)
  const body = { sections, facts: [], nutrition: {}, description }
  return { body, recipe: null, tags: [], references: reader.references }
}

/** Marks the units that state facts, and takes out those that list tags. */
function takeFacts(all: Unit[], settings: Settings): { units: Unit[]; facts: FactLine[] } {
  const facts: FactLine[] = []
  const isRecipe = (unit: Unit) =>
    (announced(unit, settings.headings)?.topic ?? 'other') !== 'other'
  const start = all.findIndex(isRecipe)
  const units = all.filter((unit, at) => {
    const found = statedZone(unit.parent) ? [] : factsOf(unit, all[at - 1], settings, at < start)
    facts.push(...found)
    unit.isFact = found.length > 0 && unit.type !== 'heading' && !announced(unit, settings.headings)
    return found[0]?.key !== 'tags'
  })
  return { units, facts }
}

/** The paragraphs before the first list, up to the heading that follows them. */
function openingOf(units: Placed[]): string {
  const lines: string[] = []
  for (const unit of units) {
    const { type, text, zone } = unit
    if (unit.isFact || !text) continue
    if (zone !== 'open' && zone !== 'other') break
    if (type === 'item' || type === 'table' || (type === 'heading' && lines.length > 0)) break
    if (type !== 'heading' && !isName(unit) && !isCredit(text)) lines.push(text)
  }
  return lines.join(' ')
}

const asProse = (unit: Placed): Placed => ({ ...unit, zone: 'open' })

function warnOfLongLine(lines: string[], units: Unit[], firstLine: number, report: Report): void {
  const long = lines.find((line) => line.length > LONGEST_LINE)
  if (!long) return
  const unit = units.find(({ text }) => text.includes(long))
  const map = unit?.tokens[0]?.map ?? unit?.parent.map
  report.warn(
    map ? firstLine + map[0] : undefined,
    `The ingredient ${describe(long)} has over ${LONGEST_LINE.toLocaleString('en')} characters, ` +
      'so it is not scaled. Put each ingredient on a line of its own.',
  )
}

/** The body of a recipe, together with the lists in its front matter. */
export function readRecipe(
  tokens: Token[],
  written: Description,
  stated: RecipeFields,
  settings: Settings,
  report: Report,
  firstLine: number,
): ReadBody {
  const reader = new FrontMatterMarkdown(report)
  const ingredients = reader.list('ingredients', stated.ingredients)
  const steps = reader.list('steps', stated.steps)
  const isComposed = stated.subRecipes.length > 0
  const has = (zone: string) => tokens.some((token) => statedZone(token) === zone)
  const given = {
    ingredients: ingredients.length > 0 || has('ingredients'),
    steps: steps.length > 0 || isComposed || has('steps'),
  }

  const own = settings.headings
  const isLabel = (line: Unit) => isName(line) || announced(line, own)?.exact === true
  const isRecipeHeading = (unit: Unit) => (announced(unit, own)?.topic ?? 'other') !== 'other'
  const body = given.ingredients ? tokens : reshape(tokens, own)
  const { units, facts } = takeFacts(unitsOf(body, isLabel, isRecipeHeading), settings)
  const outlined = withStatedZones(outline(units, own))
  const recipeMd = given.ingredients || given.steps ? null : readRecipeMd(outlined)
  if (recipeMd?.yields) facts.unshift({ key: 'servings', value: recipeMd.yields })
  if (!recipeMd) guess(outlined, given)
  const found = recipeMd?.units ?? outlined
  const tables = found.filter(({ zone }) => zone === 'ingredients' || zone === 'amounts')
  facts.push(...tables.flatMap((unit) => servingsOfTable(unit, settings)))
  const measures = measuresOf(stated.measures, facts)
  const isVouched = Boolean(recipeMd ?? measures.yield ?? measures.totalMinutes)
  const isOther = !given.ingredients && !given.steps && isNoRecipe(found, own, isVouched)
  const placed = isOther ? outline(units, own).map(asProse) : found

  const amountsInItalics = recipeMd?.hasItalicAmounts ?? false
  const opening = openingOf(placed)
  const sections = sectionsOf(placed, amountsInItalics, [...ingredients, ...steps])
  sections.push(...stated.extras.map((group) => reader.extra(group)))
  const lines = ingredientsIn(sections)
  if (lines.length === 0 && !isComposed) {
    report.warn(undefined, has('steps') ? NO_COOKLANG_INGREDIENTS : NO_INGREDIENTS)
  }
  warnOfLongLine(lines, placed, firstLine, report)

  const calories = facts.find(({ key }) => key === 'calories')?.value
  const tags = facts.flatMap(({ key, value }) => (key === 'tags' ? splitTags(value) : []))
  const description = descriptionOf(written, () => opening || plainText(tokens), reader)
  const nutrition = { ...(calories && { calories }), ...stated.nutrition }
  return {
    body: {
      sections,
      facts: stated.facts,
      authorRating: stated.authorRating,
      nutrition,
      description,
      amountsInItalics,
    },
    recipe: {
      ...measures,
      ingredients: lines,
      subRecipes: stated.subRecipes,
    },
    tags: [...((!isOther && recipeMd?.tags) || []), ...tags],
    opening: opening || lines.join(', '),
    references: reader.references,
  }
}

/** "a, b", "[a, b]" or "#a #b". */
const splitTags = (value: string): string[] =>
  splitAtCommas(value.replace(/^\[|\]$/g, '').replace(/(?:^|\s)#|[，、;]/g, ', '))
