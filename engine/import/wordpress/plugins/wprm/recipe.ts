import { escapeHtml } from '../../../../common/escape.js'
import { pictureHtml } from '../../content/shortcodes.js'
import type { Item, PostContext } from '../../wxr/item.js'
import { type PhpValue, unserialize } from '../../wxr/unserialize.js'
import { htmlToText } from '../../../markdown/text.js'
import type { Group, Line, Recipe } from '../../../recipe/model.js'
import { metaOf } from '../stored.js'
import { factsOf } from './facts.js'

const fieldOf = (value: PhpValue | undefined, key: string) =>
  value instanceof Map ? value.get(key) : undefined
const listOf = (value: PhpValue | undefined) => (value instanceof Map ? [...value.values()] : [])

function textOf(value: PhpValue | undefined, key: string): string {
  const field = fieldOf(value, key)
  return typeof field === 'string' ? field.trim() : ''
}

/** An ingredient, or a piece of equipment. */
function thingOf(thing: PhpValue): Line {
  const [amount, unit, name = '', notes = ''] = ['amount', 'unit', 'name', 'notes'].map((key) =>
    textOf(thing, key),
  )
  const url = textOf(fieldOf(thing, 'link'), 'url')
  const linked = url && !name.includes('<a') ? `<a href="${escapeHtml(url)}">${name}</a>` : name
  const words = [amount, unit, linked].filter(Boolean).join(' ')
  if (notes.startsWith(',') || !notes || !words) return { html: words + notes }
  return { html: `${words} ${/^\(.*\)$/s.test(notes) ? notes : `(${notes})`}` }
}

/** The card of a recipe, and whether any of its lists could not be read. */
export function readCard(item: Item, context: PostContext): { card: Recipe; isDamaged: boolean } {
  let isDamaged = false

  function stored(key: string): PhpValue[] {
    const written = metaOf(item, key)
    let value = written ? unserialize(written) : null
    // A migration can serialise a value a second time.
    if (typeof value === 'string' && value.startsWith('a:')) value = unserialize(value)
    isDamaged ||= value === undefined
    return listOf(value)
  }

  function media(id: string, isVideo = false): string {
    if (!Number(id)) return ''
    const found = context.attachment(id)
    if (!found) context.note(`Picture or video ${id} of a recipe is not in the export.`)
    if (!found) return ''
    return isVideo
      ? `<video controls src="${escapeHtml(found.url)}"></video>`
      : `<p>${pictureHtml(found)}</p>`
  }

  function stepOf(step: PhpValue): Line {
    const [name, text] = [textOf(step, 'name'), textOf(step, 'text')]
    const lead = name && `<strong>${name}${/[.:!?]$/.test(name) ? '' : ':'}</strong> `
    const video = fieldOf(step, 'video')
    const html = [
      text.replace(/^(?:<p\b[^>]*>)?/, (opening) => opening + lead),
      media(textOf(step, 'image')),
      textOf(video, 'type') === 'upload' ? media(textOf(video, 'id'), true) : '',
      textOf(video, 'type') === 'embed' ? `<div>${textOf(video, 'embed')}</div>` : '',
    ]
    return { html: html.join(''), isTip: textOf(step, 'type') === 'tip' }
  }

  const groups = (key: string, lineOf: typeof thingOf): Group[] =>
    stored(`wprm_${key}`).map((group) => ({
      name: textOf(group, 'name'),
      lines: listOf(fieldOf(group, key)).map(lineOf),
    }))

  const card = {
    ...factsOf(item, context),
    title: htmlToText(item.title),
    summary: item.content,
    equipment: [{ name: '', lines: stored('wprm_equipment').map(thingOf) }],
    ingredients: groups('ingredients', thingOf),
    steps: groups('instructions', stepOf),
    video: media(metaOf(item, 'wprm_video_id'), true) || metaOf(item, 'wprm_video_embed'),
    notes: metaOf(item, 'wprm_notes'),
  }
  return { card, isDamaged }
}
