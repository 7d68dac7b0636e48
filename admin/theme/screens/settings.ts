import { getTemplatePart, html, type Markup } from 'parboil'
import type { Frame, SettingsForm } from '../lib/screen.js'

const FIELDS: [key: string, label: string, hint: string][] = [
  ['title', 'Title', 'The name of your site.'],
  ['description', 'Description', 'One sentence about it.'],
  ['url', 'Address', 'Where it is published, like https://example.com/'],
  ['language', 'Language', 'A code, like en, de or pt-BR.'],
  ['timezone', 'Time zone', 'A region and a city, like Europe/Lisbon.'],
  ['accent', 'Accent colour', 'A name or a code, like teal or #1d6b4f.'],
  ['postsPerPage', 'Recipes on a page', 'A number, like 12.'],
]

export default ({ values, version, frame }: SettingsForm & { frame: Frame }): Markup => html`
  ${getTemplatePart('parts/title', null, { title: 'Settings', frame })}
  <form method="post" class="stack">
    <input type="hidden" name="version" value="${version}">
    ${FIELDS.map(
      ([key, label, hint]) => html`
      <p class="field">
        <label for="${key}">${label}</label>
        <input id="${key}" name="${key}" type="text" value="${values[key]}" aria-describedby="${key}-hint">
        <small id="${key}-hint">${hint}</small>
      </p>`,
    )}
    <p><button class="primary">Save</button></p>
    <p><small>An empty one has its default. These and all the others are in content/site.yml.</small></p>
  </form>`
