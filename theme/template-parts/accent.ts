import { getOption, type Markup, raw } from 'parboil'
import { readableShade } from '../lib/accent.js'

const rules = new Map<string, string>()

/** The `accent` from site.yml, which is always `#rrggbb`, as css/tokens.css takes it. */
export default (): Markup | null => {
  const accent = getOption('accent')
  if (!accent) return null
  const rule =
    rules.get(accent) ??
    `:root{--accent:${accent};--accent-light:${readableShade(accent, 'light')};--accent-dark:${readableShade(accent, 'dark')}}`
  rules.set(accent, rule)
  return raw(`<style>${rule}</style>`)
}
