import {
  __,
  getPermalink,
  getPost,
  getTemplatePart,
  getTheId,
  getTheTitle,
  html,
  type Markup,
} from 'parboil'

/** Shares the current recipe's link. */
export default (): Markup => html`
  <div is="keep-share" inline-template hydrate="idle" :ids="${[getTheId(), ...getPost().formerIds]}" url="${getPermalink()}" title="${getTheTitle()}">
    <button type="button" class="button is-plain" @click="share">${__('Share')}</button>
    ${getTemplatePart('template-parts/copy-status', null, { done: __('Link copied.') })}
  </div>`
