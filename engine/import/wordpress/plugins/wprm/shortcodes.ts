import { escapeHtml } from '../../../../common/escape.js'
import type { Handler } from '../../content/shortcode-syntax.js'
import { nothing, type Plugin } from '../plugin.js'

const enclosed: Handler = ({ content }) => content

/** WP Recipe Maker's shortcodes within text. Parboil finds amounts and timers in plain words. */
export const INLINE_SHORTCODES: Record<string, Handler> = {
  adjustable: enclosed,
  timer: enclosed,
  'recipe-timer': enclosed,
  'wprm-condition': enclosed,
  'wprm-glossary': ({ attributes, content }) =>
    content || escapeHtml(attributes.get('text') ?? '') || null,
  'wprm-ingredient': ({ attributes }) => attributes.get('text') ?? null,
  'wprm-temperature': ({ attributes }) => {
    const [value, unit = '', help] = ['value', 'unit', 'help'].map((name) => attributes.get(name))
    if (!value) return null
    return escapeHtml(`${value}°${unit.replace('°', '')}${help ? ` (${help})` : ''}`)
  },
  'wprm-recipe-jump': nothing,
  'wprm-recipe-jump-video': nothing,
  'wprm-recipe-print': nothing,
  'wprm-recipe-snippet': nothing,
}

export const wprm: Plugin = () => ({
  shortcodes: {
    ...INLINE_SHORTCODES,
    'nutrition-label': nothing,
    'ultimate-nutrition-label': nothing,
    'wprm-nutrition-label': nothing,
  },
  blocks: {
    'wp-recipe-maker/jump-to-recipe': nothing,
    'wp-recipe-maker/jump-to-video': nothing,
    'wp-recipe-maker/nutrition-label': nothing,
    'wp-recipe-maker/print-recipe': nothing,
    'wp-recipe-maker/recipe-snippet': nothing,
  },
})
