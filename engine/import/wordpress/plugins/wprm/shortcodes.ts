import { escapeHtml } from '../../../../common/escape.js'
import type { Handler } from '../../content/shortcode-syntax.js'

const enclosed: Handler = ({ content }) => content
/** The theme has its own buttons. */
const button: Handler = () => ''

/** WP Recipe Maker's shortcodes within text. Parboil finds amounts and timers in plain words. */
export const INLINE_SHORTCODES: Record<string, Handler> = {
  adjustable: enclosed,
  timer: enclosed,
  'wprm-condition': enclosed,
  'wprm-glossary': ({ attributes, content }) =>
    content || escapeHtml(attributes.get('text') ?? '') || null,
  'wprm-ingredient': ({ attributes }) => attributes.get('text') ?? null,
  'wprm-temperature': ({ attributes }) => {
    const [value, unit = '', help] = ['value', 'unit', 'help'].map((name) => attributes.get(name))
    if (!value) return null
    return escapeHtml(`${value}°${unit.replace('°', '')}${help ? ` (${help})` : ''}`)
  },
  'wprm-recipe-jump': button,
  'wprm-recipe-jump-video': button,
  'wprm-recipe-print': button,
  'wprm-recipe-snippet': button,
}
