import { escapeHtml } from '../../../common/escape.js'
import { htmlToText } from '../../markdown/text.js'
import { type Fact, type Group, type Recipe, timeText } from '../../recipe/model.js'
import type { BlockHandler } from '../content/block-comments.js'
import type { PostContext } from '../wxr/item.js'
import { nutrient, videoHtml } from './parts.js'
import { entriesOf, fieldOf, listOf, namesOf, textOf } from './stored.js'

/** What a detail of a card states, and the setting that hides it. */
export type Detail = [
  key: 'servings' | 'prepTime' | 'cookTime' | 'restTime' | 'totalTime' | 'calories' | 'other',
  setting: string,
]

/** Saving a post can strip the backslash from the escapes in a block's JSON. */
const BARE_ESCAPE = /u00(2[267d]|3[ce])/g
const MAX_DEPTH = 20

/** Rich text is HTML, or a list of texts and React's nodes. */
function richHtml(value: unknown, depth = 0): string {
  if (typeof value === 'string' || typeof value === 'number') {
    return String(value).replace(BARE_ESCAPE, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
  }
  if (depth > MAX_DEPTH) return ''
  if (Array.isArray(value)) return value.map((each) => richHtml(each, depth + 1)).join('')
  const [tag, props] = [textOf(value, 'type'), fieldOf(value, 'props')]
  const inner = richHtml(fieldOf(props, 'children') ?? '', depth + 1)
  if (!/^[a-z]+$/.test(tag)) return inner
  const attributes = ['href', 'rel', 'src', 'alt']
    .filter((name) => textOf(props, name))
    .map((name) => ` ${name}="${escapeHtml(richHtml(textOf(props, name)))}"`)
  return `<${tag}${attributes.join('')}>${/^(br|img)$/.test(tag) ? '' : `${inner}</${tag}>`}`
}

/** The first of these fields that has any text. */
const rich = (value: unknown, ...keys: string[]): string =>
  keys.map((key) => richHtml(fieldOf(value, key) ?? '').trim()).find(Boolean) ?? ''

function groupsOf(entries: unknown[]): Group[] {
  const groups: Group[] = [{ name: '', lines: [] }]
  for (const entry of entries) {
    const html = rich(entry, 'name', 'text', 'jsonName', 'jsonText')
    const pictures = listOf(fieldOf(entry, 'gallery'), 'images').map(
      (image) => `<p><img src="${escapeHtml(rich(image, 'url'))}" alt=""></p>`,
    )
    const whole = html + pictures.join('') + videoHtml(rich(entry, 'video'))
    if (fieldOf(entry, 'isGroup')) groups.push({ name: html, lines: [] })
    else groups.at(-1)?.lines.push({ html: whole }, { html: rich(entry, 'notes'), isTip: true })
  }
  return groups.map(({ name, lines }) => ({ name, lines: lines.filter(({ html }) => html) }))
}

function detailOf(detail: unknown): { label: string; value: string; unit: string } {
  const text = (...keys: string[]) => htmlToText(rich(detail, ...keys))
  const isList = Array.isArray(fieldOf(detail, 'value'))
  const value = isList ? text('jsonValue', 'value') : text('value')
  return { label: text('label', 'jsonLabel'), value, unit: text('unit', 'jsonUnit') }
}

function factsOf(details: unknown[], layout: Detail[], settings: unknown): Partial<Recipe> {
  const facts: Fact[] = []
  const recipe: Partial<Recipe> = { facts }
  for (const [at, detail] of details.entries()) {
    const [key, setting] = layout[at] ?? ['other', '']
    const { label, value, unit } = detailOf(detail)
    // A hidden detail still holds the plugin's example.
    if (!value || value === '0' || /^(false|0)$/.test(String(fieldOf(settings, setting)))) continue
    const whole = /\d$/.test(value) ? `${value} ${unit}`.trim() : value
    if (key === 'other') facts.push([label || 'Note', whole])
    else if (key === 'calories') recipe.nutrition = nutrient(key, whole)
    else if (key === 'servings') recipe.servings = /^servings?$/i.test(unit) ? value : whole
    else recipe[key] = (/^(min|$)/i.test(unit) && timeText(Number(value))) || whole
  }
  return recipe
}

/** The recipe in a block's settings, as WPZOOM and WP Delicious write it. Null if there is none. */
export function readBlockCard(
  card: unknown,
  layout: Detail[],
  context: PostContext,
): Recipe | null {
  const ingredients = groupsOf(listOf(card, 'ingredients'))
  const steps = groupsOf(listOf(card, 'steps'))
  if ([...ingredients, ...steps].every(({ lines }) => lines.length === 0)) return null
  const settings = listOf(card, 'settings')[0] ?? card
  const names = (...keys: string[]) =>
    keys.flatMap((key) => namesOf([fieldOf(card, key) ?? ''].flat().map((it) => richHtml(it))))
  const part = (key: string, flag: string) => fieldOf(card, flag) !== false && fieldOf(card, key)
  const [image, video] = [part('image', 'hasImage'), part('video', 'hasVideo')]
  const notes = rich(card, 'notes')
  const equipment = listOf(card, 'equipment').map((it) => ({ html: rich(it, 'name', 'title') }))
  return {
    title: htmlToText(rich(card, 'recipeTitle')),
    summary: rich(card, 'summary', 'jsonSummary'),
    equipment: [{ name: '', lines: equipment }],
    ingredients,
    steps,
    video: videoHtml(rich(video, 'url')),
    notes: notes.startsWith('<li') ? `<ul>${notes}</ul>` : notes,
    image: context.attachment(textOf(image, 'id'))?.url ?? rich(image, 'url'),
    difficulty: names('difficulty').join(', '),
    category: names('course'),
    cuisine: names('cuisine'),
    tags: names('keywords', 'method', 'recipeKey', 'recipeDietary'),
    source: htmlToText(rich(settings, 'custom_author_name')),
    ...factsOf(listOf(card, 'details'), layout, settings),
  }
}

function listHtml(heading: string, tag: string, entries: unknown[]): string | null {
  const groups = groupsOf(entries).map(({ name, lines }) => {
    const items = lines.map(({ html, isTip }) => (isTip ? `<p>${html}</p>` : `<li>${html}`))
    return `<h3>${name}</h3><${tag}>${items.join('')}</${tag}>`
  })
  return entries.length > 0 ? `<h2>${heading}</h2>${groups.join('')}` : null
}

const factsHtml = (facts: Fact[]): string =>
  facts.map((fact) => `<li>${escapeHtml(fact.join(': '))}</li>`).join('')

/** Both plugins also have a block for each part of a card. These become a recipe typed by hand. */
export const PART_BLOCKS = {
  ingredients: ({ settings }) =>
    listHtml('Ingredients', 'ul', listOf(settings.items ?? settings.ingredients)),
  steps: ({ settings }) => listHtml('Instructions', 'ol', listOf(settings.steps)),
  details({ settings }) {
    const lines = listOf(settings.details)
      .map(detailOf)
      .filter(({ value }) => value)
      .map(({ label, value, unit }) => escapeHtml(`${label && `${label}: `}${value} ${unit}`))
    return lines.length > 0 ? `<p>${lines.join('<br>')}</p>` : null
  },
  nutrition({ settings }) {
    const facts = entriesOf(settings.data).flatMap(([key, value]) => nutrient(key, textOf(value)))
    return facts.length > 0 ? `<h2>Nutrition</h2><ul>${factsHtml(facts)}</ul>` : ''
  },
} satisfies Record<string, BlockHandler>
