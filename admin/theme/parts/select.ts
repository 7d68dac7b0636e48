import { html, type Markup } from 'parboil'

interface Select {
  name: string
  label: string
  value: string
  options: [value: string, text: string][]
}

export default ({ name, label, value, options }: Select): Markup => html`
  <p class="field">
    <label for="filter-${name}">${label}</label>
    <select id="filter-${name}" name="${name}">
      ${options.map(([own, text]) =>
        own === value
          ? html`<option value="${own}" selected>${text}</option>`
          : html`<option value="${own}">${text}</option>`,
      )}
    </select>
  </p>`
