import { getTemplatePart, html, type Markup } from 'parboil'
import type { Frame, Inbox } from '../lib/screen.js'

interface Item {
  item: Inbox['items'][number]
  place: number
  /** Where its forms are sent. */
  action: string
  frame: Frame
}

const FLAGS = {
  repeat: 'Repeated vote',
  gone: 'Its recipe is gone',
  unpublished: 'Not in the review files',
}

const withoutGaps = (text: string): string => text.replace(/\n\s*\n/g, '\n\n')

export default ({ item, place, action, frame }: Item): Markup => {
  const { id, email, post, state, rating, canPublish } = item
  const name = item.name || 'No name'
  const form = (own: string, buttons: Markup) => html`
    <form class="row" method="post" action="${action}">
      ${getTemplatePart('parts/token', null, frame)}
      <input type="hidden" name="id" value="${own}">
      <input type="hidden" name="place" value="${place}">
      ${buttons}
    </form>`
  const fields = Object.entries(item.fields).filter(([, value]) => value !== '')
  return html`
    <li id="item-${place}" class="card stack item">
      <div class="row">
        <label class="row">
          <input type="checkbox" name="id" value="${id}" form="many">
          <b dir="auto">${name}</b>
        </label>
        ${rating !== null && html`<span class="badge">★ ${rating} of ${item.maxRating}</span>`}
        ${state !== 'pending' && html`<span class="badge">${state}</span>`}
        ${item.flags.map((flag) => html`<span class="badge flag">${FLAGS[flag]}</span>`)}
      </div>
      <small class="row">
        ${post ? html`<a href="${post.url}">${post.title}</a>` : html`<bdi>${item.recipe ?? item.form}</bdi>`}
        <time datetime="${item.createdAt}">${item.createdAt.slice(0, 10)}</time>
        ${email && html`<a dir="auto" href="mailto:${email.split('@').map(encodeURIComponent).join('@')}">${email}</a>`}
        <code>${id.slice(0, 8)}</code>
      </small>
      ${item.subject && html`<p class="title" dir="auto">${item.subject}</p>`}
      ${item.message && html`<p class="text" dir="auto">${withoutGaps(item.message)}</p>`}
      ${fields.map(([key, value]) => html`<p class="text"><b>${key}:</b> <bdi>${withoutGaps(String(value))}</bdi></p>`)}
      ${item.replies.map(
        (reply) => html`
        <div class="stack answer">
          <p class="text"><b>You:</b> <bdi>${reply.message}</bdi></p>
          ${form(reply.id, html`<button name="action" value="delete">Delete reply</button>`)}
        </div>`,
      )}
      ${form(
        id,
        getTemplatePart('parts/actions', null, {
          id: String(place),
          approve: canPublish && (state !== 'approved' || item.flags.includes('unpublished')),
          handle: !canPublish && state !== 'handled',
          reject: state !== 'rejected',
          reply: canPublish,
        }),
      )}
    </li>`
}
