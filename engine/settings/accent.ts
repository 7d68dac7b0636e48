import { colord, extend } from 'colord'
import names from 'colord/plugins/names'
import { text } from '../formats/data/schema.js'

extend([names])

/** Becomes `#rrggbb`, so that a theme can put it in a stylesheet as it is. */
export const accent = text
  .transform((value) => colord(value.replace(/^(?=[\da-f]+$)/i, '#')))
  .refine((color) => color.isValid() && color.alpha() > 0)
  .transform((color) => color.alpha(1).toHex())
  .nullable()
  .default(null)
  .describe('a colour, like "#1d6b4f", teal, rgb(29 107 79) or hsl(158 57% 27%)')

/** YAML would take the colour in `accent: #1d6b4f` for a comment. */
export const quoteAccent = (source: string): string =>
  source.replace(/^(accent:[ \t]+)(#[\da-f]+)(?=\s|$)/im, '$1"$2"')
