import { escapeHtml } from '../../../common/escape.js'
import { htmlToText } from '../../markdown/text.js'
import type { Fact } from '../../recipe/model.js'
import { embed } from '../../markdown/embeds.js'
import { pictureHtml } from '../content/shortcodes.js'
import type { Attachment, PostContext } from '../wxr/item.js'

/** "2 leeks (sliced)" */
export function withNotes(words: string, notes: string): string {
  if (notes.startsWith(',') || !notes || !words) return words + notes
  return `${words} ${/^\(.*\)$/s.test(notes) ? notes : `(${notes})`}`
}

/** A step's HTML, led by its name in bold. */
export function withName(name: string, html: string): string {
  const lead = name && `<strong>${name}${/[.:!?]$/.test(name) ? '' : ':'}</strong> `
  return html.replace(/^(?:<p\b[^>]*>)?/, (opening) => opening + lead)
}

/** The upload with an id. One that the export lacks is listed. */
export function uploadOf(id: string, context: PostContext): Attachment | undefined {
  if (!(Number(id) > 0)) return undefined
  const found = context.attachment(id)
  if (!found) context.note(`Picture or video ${id} of a recipe is not in the export.`)
  return found
}

/** The HTML of an uploaded picture or video. */
export function mediaHtml(id: string, context: PostContext, isVideo = false): string {
  const found = uploadOf(id, context)
  if (!found) return ''
  return isVideo
    ? `<video controls src="${escapeHtml(found.url)}"></video>`
    : `<p>${pictureHtml(found)}</p>`
}

/** A video that is given as an address, or else as HTML or a shortcode. */
export const videoHtml = (written: string): string =>
  written && `<div>${/^https?:\/\/\S+$/.test(written) ? embed(written) : written}</div>`

/** Plugins store bare numbers. These are the units that they agree on. */
const UNITS: [RegExp, string][] = [
  [/^calories/, 'kcal'],
  [/^(cholesterol|sodium|potassium)$/, 'mg'],
  [/(fat|carbohydrates?|protein|fiber|sugars?)$/, 'g'],
]

/** A nutrient by a name such as `saturated_fat` or `totalFat`. Nothing without an amount. */
export function nutrient(key: string, html: string, unit?: string): Fact[] {
  const label = key
    .replace(/(?<=[a-z])(?=[A-Z])|[-_]/g, ' ')
    .toLowerCase()
    .replace(/(?<=^vitamin ).+/, (kind) => kind.toUpperCase())
  const amount = htmlToText(html)
  const known = unit ?? UNITS.find(([names]) => names.test(label))?.[1]
  return amount ? [[label, known && /\d$/.test(amount) ? `${amount} ${known}` : amount]] : []
}
