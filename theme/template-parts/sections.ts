import { type ContentBlock, type ContentSection, getTemplatePart, html, type Markup } from 'parboil'

const HEADINGS = { ingredients: 'Ingredients', steps: 'Method' }

function block(it: ContentBlock, kind: string): Markup {
  if (it.type === 'prose') return it.content
  if (it.type !== 'list') return html`<h3>${it.content}</h3>`
  // recipe-scaler rewrites the amounts and temperatures in what has data-scale.
  const items = it.items.map((item) => html`<li><div data-scale="${kind}">${item}</div></li>`)
  return it.style === 'numbers' || kind === 'steps'
    ? html`<ol class="is-${it.style}" start="${it.start > 1 && it.start}">${items}</ol>`
    : html`<ul>${items}</ul>`
}

/** A post's body, in the author's order. */
export default ({ sections }: { sections: ContentSection[] }): Markup => {
  const firstIngredients = sections.find(({ kind }) => kind === 'ingredients')
  return html`${sections.map((section) => {
    const { kind, heading, blocks } = section
    const content = blocks.map((it) => block(it, kind))
    if (kind === 'prose' || kind === 'facts') {
      return html`<div class="${kind}">${heading && html`<h2>${heading}</h2>`}${content}</div>`
    }
    return html`
      <section class="${kind}">
        <h2>${heading ?? HEADINGS[kind]}</h2>
        ${section === firstIngredients && getTemplatePart('components/recipe-scaler')}
        ${content}
      </section>`
  })}`
}
