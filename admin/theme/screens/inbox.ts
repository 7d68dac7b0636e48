import { getTemplatePart, homeUrl, html, type Markup } from 'parboil'
import type { Frame, Inbox } from '../lib/screen.js'

const STATES = {
  pending: 'Waiting',
  approved: 'Approved',
  handled: 'Handled',
  rejected: 'Rejected',
  '': 'All',
}

function filters({ filter, counts, forms, recipes }: Inbox): Markup {
  const select = (name: 'form' | 'recipe', label: string, options: string[][]) =>
    getTemplatePart('parts/select', null, {
      name,
      label,
      value: filter[name],
      options: [['', 'All'], ...options],
    })
  return html`
    <nav class="row states" aria-label="Status">
      ${Object.entries(STATES).map(
        ([status, name]) => html`
        <a href="?${String(new URLSearchParams({ ...filter, status }))}"
          aria-current="${status === filter.status ? 'page' : 'false'}">${name} (${counts[status]})</a>`,
      )}
    </nav>
    <form class="row fields" action="${homeUrl()}">
      <input type="hidden" name="status" value="${filter.status}">
      ${select(
        'form',
        'Form',
        forms.map((name) => [name, name]),
      )}
      ${select(
        'recipe',
        'Recipe',
        recipes.map(({ id, title }) => [id, title]),
      )}
      <button>Filter</button>
    </form>`
}

export default (screen: Inbox & { frame: Frame }): Markup => {
  const { items, query, frame } = screen
  const action = homeUrl() + query
  const list = html`
    <div is="inbox-list" inline-template>
      <div class="stack" @change="count" @submit="confirmDelete">
        <label class="row all">
          <input type="checkbox" :checked="chosen === ${items.length}" @change="chooseAll">
          <span>Select all ${items.length}</span>
        </label>
        <ul class="stack">
          ${items.map((item, place) => getTemplatePart('parts/item', null, { item, place, action, frame }))}
        </ul>
        <form id="many" class="card row" method="post" action="${action}" :hidden="chosen === 0">
          ${getTemplatePart('parts/token', null, frame)}
          <b>{{ chosen ?? 'All that are' }} selected:</b>
          ${getTemplatePart('parts/actions', null, {
            id: 'many',
            approve: items.some((it) => it.canPublish),
            handle: items.some((it) => !it.canPublish),
            reject: true,
            reply: items.some((it) => it.canPublish),
          })}
        </form>
      </div>
    </div>`
  return html`
    ${getTemplatePart('parts/title', null, { title: 'Inbox', frame })}
    ${filters(screen)}
    ${items.length > 0 ? list : html`<p class="card">There is nothing here.</p>`}
    ${getTemplatePart('parts/pages', null, screen)}`
}
