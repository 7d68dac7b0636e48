import { getThemeFileUri, html, type Markup, raw } from 'parboil'

const file = (subset: string): string =>
  getThemeFileUri(`@fontsource/young-serif/files/young-serif-${subset}-400-normal.woff2`)

// Its one weight is declared as a range, so that browsers do not thicken it for headings.
const face = (url: string, more = ''): string =>
  `@font-face{font-family:Young Serif;font-weight:400 700;font-display:swap;src:url("${url}")${more}}`

/** The face for headings. Letters beyond Western Europe's are fetched only where they occur. */
export default (): Markup => html`
  <link rel="preload" href="${file('latin')}" as="font" type="font/woff2" crossorigin>
  ${raw(`<style>${face(file('latin-ext'), ';unicode-range:U+100-24F,U+1E00-1EFF')}${face(file('latin'))}</style>`)}`
