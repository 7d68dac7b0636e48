import {
  __,
  type ContentBlock,
  type ContentSection,
  getTemplatePart,
  getTheId,
  html,
  type Markup,
  withTimers,
} from 'parboil'
import { lineKeys, shortHash } from '../lib/line-keys.js'
import { layOut, type Stage } from '../lib/recipe-layout.js'

type List = Extract<ContentBlock, { type: 'list' }>

/** "1)", "2.", "③", "Step 4", "第五步": the author has numbered this already. */
const OWN_NUMBER =
  /^(?:[(（]?\d+ ?(?:[.)、）:：．](?!\d)|[-–—] (?!\d)|$)|[①-⑳]|(?:step|schritt|[ée]tape|paso|passo|步骤) ?(?:\d|one|two|[一二三])|第.{1,3}步)/i

const textOf = (markup: Markup | null): string =>
  String(markup ?? '')
    .replace(/<[^>]*>/g, '')
    .trim()

function isNumbered({ style, items }: List, group: string): boolean {
  const own = items.filter((item) => OWN_NUMBER.test(textOf(item))).length
  if (style === 'numbers') return own < items.length
  return own === 0 && items.length > 1 && !OWN_NUMBER.test(group)
}

/** A post's body in the author's order, with ingredients beside their steps where there is room. */
export default ({ sections }: { sections: ContentSection[] }): Markup => {
  const keyOf = lineKeys()
  // Another recipe may be open in a dialog on the same page.
  const prefix = `line-${shortHash(getTheId())}-`
  const firstOf = (kind: string) => sections.find((section) => section.kind === kind)
  const prose = sections
    .flatMap(({ heading, blocks }) => [
      heading,
      blocks.map((it) => it.type !== 'list' && it.content),
    ])
    .join()
  const unlessTaken = (id: string) => !prose.includes(` id="${id}"`) && id

  function list(block: List, kind: string, group: string): Markup {
    const isSteps = kind === 'steps'
    const hasNumbers = isSteps && isNumbered(block, group)
    // recipe-ticks keeps data-tick, recipe-scaler rewrites data-scale, kitchen-timers starts data-timer.
    const items = block.items.map((item, at) => {
      const key = keyOf(group, textOf(item))
      const box = html`<input type="checkbox" data-tick="${key}" aria-labelledby="${prefix + key}">`
      const line = html`<div id="${prefix + key}" data-scale="${!block.unmeasured.includes(at) && kind}">${isSteps ? withTimers(item) : item}</div>`
      return html`<li data-number="${hasNumbers && block.start + at}">${box}${line}</li>`
    })
    return isSteps || block.style === 'numbers'
      ? html`<ol class="tick-list" start="${block.start > 1 && block.start}">${items}</ol>`
      : html`<ul class="tick-list">${items}</ul>`
  }

  function section(it: ContentSection): Markup {
    const { kind, heading, blocks } = it
    let group = textOf(heading)
    const content = blocks.map((block) => {
      if (block.type === 'list') return list(block, kind, group)
      if (block.type === 'prose') return block.content
      group = textOf(block.content)
      return html`<h3>${block.content}</h3>`
    })
    if (kind === 'prose' || kind === 'facts') {
      return html`<div class="${kind}">${heading && html`<h2>${heading}</h2>`}${content}</div>`
    }
    const isFirst = it === firstOf(kind)
    return html`
      <section class="${kind}" id="${isFirst && unlessTaken(kind)}">
        <h2>${heading ?? (kind === 'steps' ? __('Method') : __('Ingredients'))}</h2>
        ${isFirst && kind === 'ingredients' && getTemplatePart('components/recipe-scaler')}
        ${content}
        ${it === sections.findLast((each) => each.kind === 'ingredients') && getTemplatePart('components/shopping-buttons')}
      </section>`
  }

  const column = (some: ContentSection[]) =>
    some.length > 0 &&
    html`<div>${some.map(section)}${some.some((it) => it === firstOf('ingredients')) && getTemplatePart('components/keep-copy')}</div>`
  const stage = ({ ingredients, steps }: Stage) =>
    html`<div class="recipe-stage">${column(ingredients)}${column(steps)}</div>`

  const { before, stages } = layOut(sections)
  const notes = stages.at(-1)?.after.splice(0) ?? []
  return html`${before.map(section)}${
    stages.length > 0 &&
    html`
      <div class="recipe-body" id="${unlessTaken('recipe')}">
        <div class="recipe-tools needs-script">
          ${firstOf('steps') && getTemplatePart('components/cook-mode')}
          ${getTemplatePart('components/print-button')}
          ${getTemplatePart('components/recipe-ticks')}
          ${getTemplatePart('components/keep-save')}
          ${getTemplatePart('components/keep-share')}
        </div>
        ${stages.map((it) => [stage(it), it.after.map(section)])}
        <div class="recipe-extras">
          ${getTemplatePart('components/kitchen-timers', null, { hasForm: true })}
          ${getTemplatePart('components/keep-note')}
        </div>
      </div>`
  }${notes.map(section)}`
}
