import {
  __,
  getOption,
  getRecipe,
  getTheTerms,
  getTheTitle,
  html,
  isThumbnailInContent,
  type Markup,
  theContent,
  theDescription,
  thePostThumbnail,
} from 'parboil'

export default (): Markup => {
  const labels = {
    prep: __('Prep'),
    cook: __('Cook'),
    rest: __('Rest'),
    total: __('Total'),
    servings: __('Serves'),
    difficulty: __('Difficulty'),
    source: __('Source'),
    imageCredit: __('Photo'),
  }
  const facts = getRecipe()?.facts.map(({ key, text, minutes, url }) => {
    // A time may be written for machines, as 20 or PT20M.
    const time =
      /^(\d+$|P)/.test(text) &&
      minutes?.toLocaleString(getOption('language'), { style: 'unit', unit: 'minute' })
    return html`<span><b>${labels[key]}</b> ${url ? html`<a href="${url}">${text}</a>` : time || text}</span>`
  })
  return html`
    <h1>${getTheTitle()}</h1>
    <p>${theDescription()}</p>
    ${!isThumbnailInContent() && thePostThumbnail({ class: 'picture', isMain: true })}
    <p class="row">${facts}</p>
    ${theContent()}
    <p class="row">${getTheTerms('tag').map(({ url, name }) => html`<a href="${url}">${name}</a>`)}</p>`
}
