import { getOption, type Markup, raw } from 'parboil'
import { readableShade } from '../lib/accent.js'

/** The `accent` from site.yml, which is always `#rrggbb`, as css/tokens.css takes it. */
export default (): Markup | null => {
  const accent = getOption('accent')
  if (!accent) return null
  const rule = `:root{--accent:${accent};--accent-light:${readableShade(accent, 'light')};--accent-dark:${readableShade(accent, 'dark')}}`
  return raw(`<style>${rule}</style>`)
}
