export interface Written {
  text: string
  /** The value that the text shows, after rounding. */
  value: number
}

const GLYPHS: Record<string, string> = {
  '1/2': '½',
  '1/3': '⅓',
  '2/3': '⅔',
  '1/4': '¼',
  '3/4': '¾',
  '1/6': '⅙',
  '1/8': '⅛',
  '3/8': '⅜',
  '5/8': '⅝',
  '7/8': '⅞',
}

export function isExact(value: number, parts: number): boolean {
  return Math.abs(value * parts - Math.round(value * parts)) < 1e-7 && value * parts > 0.5
}

/** A decimal: exact to `places`, or else to about three figures. Never zero. */
export function asDecimal(exact: number, comma: boolean, places = 2): Written {
  const figures = exact < 1 ? 2 : 3
  const rounded = exact >= 100 ? Math.round(exact) : +exact.toPrecision(figures)
  const value = isExact(exact, 10 ** places) ? +exact.toFixed(places) : rounded
  const text = value && value < 1e-6 ? value.toFixed(20).replace(/0+$/, '') : String(value)
  return { value, text: comma ? text.replace('.', ',') : text }
}

/** Grams or millilitres: whole, unless the amount is small or an exact half under 100. */
export function asGrams(exact: number, comma: boolean): Written {
  if (exact < 10) return asDecimal(isExact(exact, 100) ? exact : +exact.toPrecision(2), comma)
  return asDecimal(exact < 100 && isExact(exact, 2) ? exact : Math.round(exact), comma)
}

function fraction(exact: number, parts: number): Written {
  const count = Math.round(exact * parts)
  const whole = Math.floor(count / parts)
  const rest = count % parts ? `${count % parts}/${parts}` : ''
  const text = GLYPHS[rest] ?? (whole && rest ? ` ${rest}` : rest)
  return { value: count / parts, text: `${whole || ''}${text}` }
}

/** The exact kitchen fraction, or the simplest that is within a few per cent. Never zero. */
export function asFraction(exact: number, comma: boolean): Written {
  const exactParts = [1, 2, 3, 4, 8, ...(exact < 0.5 ? [6, 16] : [])].find((n) => isExact(exact, n))
  if (exactParts) return fraction(exact, exactParts)
  if (exact < 1 && isExact(exact, 10)) return asDecimal(exact, comma)
  for (const tolerance of [0.03, 0.07]) {
    const parts = [1, 2, 4, 3, ...(exact < 2 ? [8] : [])].find(
      (n) => Math.abs(Math.round(exact * n) / n - exact) <= exact * tolerance,
    )
    if (parts) return fraction(exact, parts)
  }
  const parts = Math.round(1 / exact)
  return exact < 1 / 8 && parts < 100
    ? fraction(1 / parts, parts)
    : asDecimal(+exact.toPrecision(2), comma)
}
