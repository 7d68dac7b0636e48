import { getTemplatePart, homeUrl, html, type Markup } from 'parboil'
import type { Frame, ListedPost, Posts } from '../lib/screen.js'

const problemsOf = (problems: ListedPost['problems'], withFile: boolean) =>
  problems.map(
    ({ file, line, level, message }) => html`
    <p class="problem ${level}">${withFile && `${file}: `}${line && `Line ${line}: `}${message}</p>`,
  )

const row = ({ file, title, type, heldBack, problems }: ListedPost) => html`
  <li class="card">
    <p class="row">
      <a class="title" href="${homeUrl('edit/')}?${String(new URLSearchParams({ file }))}">${title}</a>
      ${type && type !== 'recipe' && html`<span class="badge">${type}</span>`}
      ${heldBack && html`<span class="badge flag">Not published: ${heldBack}</span>`}
    </p>
    <small>${file}</small>
    ${problemsOf(problems, false)}
  </li>`

export default (screen: Posts & { frame: Frame }): Markup => {
  const { items, total, filter, problems, frame } = screen
  const options = [
    ['', 'All'],
    ['drafts', 'Drafts'],
    ['problems', 'With problems'],
  ]
  return html`
    ${getTemplatePart('parts/title', null, { title: 'Recipes', frame })}
    ${problemsOf(problems, true)}
    <form method="post" action="${homeUrl('recipes/')}" class="card stack">
      <p class="field">
        <label for="title">Title, or the address of a recipe on the web</label>
        <input id="title" name="title" type="text" required autocomplete="off">
      </p>
      <p><button class="primary">New recipe</button></p>
    </form>
    <form class="row fields" role="search">
      <p class="field">
        <label for="q">Find</label>
        <input id="q" name="q" type="search" value="${filter.q}">
      </p>
      ${getTemplatePart('parts/select', null, { name: 'show', label: 'Show', value: filter.show, options })}
      <button>Filter</button>
    </form>
    <p><small>${total === 1 ? '1 file' : `${total} files`}</small></p>
    <ul class="stack">${items.map(row)}</ul>
    ${getTemplatePart('parts/pages', null, screen)}`
}
