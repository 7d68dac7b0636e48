import { colord, extend } from 'colord'
import a11y from 'colord/plugins/a11y'

extend([a11y])

/** `--color-tint` in css/tokens.css: of each scheme's backgrounds, the hardest to stand out from. */
const TINT = { light: '#f4ead9', dark: '#322a24' }
/** AA asks for 4.5. On a dark page, a colour that only just passes looks dim. */
const CONTRAST = { light: 4.6, dark: 6 }

/** The nearest shade of a colour that reads as text in a scheme, and under a button's text. */
export function readableShade(accent: string, scheme: keyof typeof TINT): string {
  const { h, s, l } = colord(accent).toHsl()
  let shade = accent
  for (let step = 1; colord(shade).contrast(TINT[scheme]) < CONTRAST[scheme]; step++) {
    shade = colord({ h, s, l: scheme === 'light' ? l - step : l + step }).toHex()
  }
  return shade
}
