import { __, html, type Markup } from 'parboil'

/** Says how the latest change went, inside a component that has what `useChanges` returns. */
export default ({
  outcomes,
  more,
}: {
  outcomes: Record<string, string>
  more?: Markup
}): Markup => {
  const all = {
    added: __('Added.'),
    removed: __('Removed.'),
    undone: __('Undone.'),
    failed: __('This could not be loaded. Check your connection.'),
    ...outcomes,
  }
  return html`
    <div ref="status" class="planner__status" tabindex="-1" aria-live="polite">
      <p v-if="isUnsaved">${__('This could not be saved: your browser’s storage is full or blocked.')}</p>
      <p v-else-if="outcome">
        <span>{{ ${all}[outcome] }}</span>
        ${more}
        <button v-if="undoing.length > 0" type="button" class="button is-plain" @click="undo(); $refs.status.focus()">${__('Undo')}</button>
        <button type="button" class="planner__remove" aria-label="${__('Close')}" @click="outcome = null; $refs.status.focus()">×</button>
      </p>
    </div>`
}
