import { htmlToText } from '../../../markdown/text.js'
import type { Group, Line, Recipe } from '../../../recipe/model.js'
import type { Item, PostContext } from '../../wxr/item.js'
import { mediaHtml, withName } from '../parts.js'
import { arrayMetaOf, fieldOf, listOf, metaOf, textOf } from '../stored.js'
import { factsOf } from './facts.js'
import { thingOf } from './things.js'

function stepOf(step: unknown, context: PostContext): Line {
  const video = fieldOf(step, 'video')
  if (listOf(step, 'ingredients').length > 0) {
    context.note('The lists of ingredients beside single steps were left out.')
  }
  const html = [
    withName(textOf(step, 'name'), textOf(step, 'text')),
    mediaHtml(textOf(step, 'image'), context),
    textOf(video, 'type') === 'upload' ? mediaHtml(textOf(video, 'id'), context, true) : '',
    textOf(video, 'type') === 'embed' ? `<div>${textOf(video, 'embed')}</div>` : '',
  ]
  return { html: html.join(''), isTip: textOf(step, 'type') === 'tip' }
}

/** A recipe of WP Recipe Maker, and whether any of its lists could not be read. */
export function readWprm(item: Item, context: PostContext): { recipe: Recipe; isDamaged: boolean } {
  let isDamaged = false

  function stored(key: string): unknown[] {
    const value = arrayMetaOf(item, `wprm_${key}`)
    isDamaged ||= value === undefined
    return listOf(value)
  }

  const groups = (key: string, lineOf: (stored: unknown) => Line): Group[] =>
    stored(key).map((group) => ({
      name: textOf(group, 'name'),
      lines: listOf(group, key).map(lineOf),
    }))

  const links = metaOf(item, 'wprm_ingredient_links_type')
  const equipment = stored('equipment').map((it) => thingOf(it, 'equipment', '', context))
  const video = mediaHtml(metaOf(item, 'wprm_video_id'), context, true)
  const recipe = {
    ...factsOf(item, context),
    title: htmlToText(item.title),
    summary: item.content,
    equipment: [{ name: '', lines: equipment }],
    ingredients: groups('ingredients', (it) => thingOf(it, 'ingredient', links, context)),
    steps: groups('instructions', (it) => stepOf(it, context)),
    video: video || metaOf(item, 'wprm_video_embed'),
    notes: metaOf(item, 'wprm_notes'),
  }
  return { recipe, isDamaged }
}
