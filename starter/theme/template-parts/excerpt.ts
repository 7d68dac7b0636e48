import { getPermalink, getTheTitle, html, type Markup, theExcerpt, thePostThumbnail } from 'parboil'

export default (): Markup => html`
  ${thePostThumbnail({ class: 'picture' })}
  <h2><a href="${getPermalink()}">${getTheTitle()}</a></h2>
  ${theExcerpt()}`
