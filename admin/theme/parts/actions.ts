import { html, type Markup } from 'parboil'

type Actions = Record<'approve' | 'handle' | 'reject' | 'reply', boolean> & { id: string }

/** The buttons for one item, or for all that are ticked. */
export default ({ id, approve, handle, reject, reply }: Actions): Markup => html`
  ${approve && html`<button class="primary" name="action" value="approve">Approve</button>`}
  ${handle && html`<button class="primary" name="action" value="handle">Mark as handled</button>`}
  ${reject && html`<button name="action" value="reject">Reject</button>`}
  <button name="action" value="delete">Delete</button>
  ${
    reply &&
    html`
    <details class="reply">
      <summary class="button">Reply</summary>
      <div class="stack">
        <p class="field">
          <label for="reply-${id}">Your reply, for all to read</label>
          <textarea id="reply-${id}" name="text" rows="3" dir="auto"></textarea>
        </p>
        <p><button class="primary" name="action" value="reply">${approve ? 'Reply and approve' : 'Publish reply'}</button></p>
      </div>
    </details>`
  }`
