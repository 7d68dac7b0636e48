/** Stands before the name of a tag in what `texAsText` gives. Markdown never holds it. */
export const TAG_MARK = '\0'

const pairs = (text: string): [string, string][] =>
  text
    .trim()
    .split(/\s+/)
    .map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)])

const SYMBOLS = new Map([
  ...pairs(`
    approx=≈ sim=~ simeq=≃ times=× cdot=· div=÷ pm=± mp=∓ ast=* le=≤ leq=≤ leqslant=≤ ge=≥ geq=≥
    geqslant=≥ ne=≠ neq=≠ lt=< gt=> ll=≪ gg=≫ equiv=≡ propto=∝ infty=∞ circ=° degree=° textdegree=°
    celsius=°C prime=′ to=→ rightarrow=→ longrightarrow=→ leftarrow=← Rightarrow=⇒ implies=⇒
    leftrightarrow=↔ uparrow=↑ downarrow=↓ dots=… ldots=… cdots=… sum=∑ lceil=⌈ rceil=⌉ lfloor=⌊
    rfloor=⌋ varnothing=⌀ diameter=⌀ emptyset=∅ oslash=⊘ star=★ bigstar=★ bullet=• checkmark=✓
    alpha=α beta=β gamma=γ delta=δ epsilon=ε theta=θ lambda=λ mu=μ pi=π rho=ρ sigma=σ tau=τ phi=φ
    omega=ω Delta=Δ Sigma=Σ Phi=Φ Omega=Ω min=min max=max log=log ln=ln
    %=% $=$ &=& #=# _=_ {={ }=} != left= right= big= Big= displaystyle= textstyle= rm= bf= it=`),
  ...[...',;: \\\n', 'quad', 'qquad', 'space'].map((name): [string, string] => [name, ' ']),
])
const FRACTIONS = new Map(
  [...'½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞'].map((sign) => [sign.normalize('NFKD').replace('⁄', '/'), sign]),
)
const FRACTION = /^(?:[dtcs]|nice)?frac$/
const STYLE = /^(?:text(?:rm|bf|it|sf|tt|normal)?|math(?:rm|bf|it|sf|tt)|mbox|operatorname|pu)$/
const PIECE = /\\[a-zA-Z]+|\\?[^]/gu
const DEEPEST = 20

const grouped = (text: string): string => (/[\s+\-−×·/]/.test(text) ? `(${text})` : text)

function script(tag: 'sup' | 'sub', text: string): string {
  if (tag === 'sup' && /^[°′]/.test(text)) return text
  // As a character, a power cannot be taken for an amount.
  const digits = tag === 'sup' ? '⁰¹²³⁴⁵⁶⁷⁸⁹' : '₀₁₂₃₄₅₆₇₈₉'
  if (/^\d+$/.test(text)) return text.replace(/\d/g, (digit) => digits.charAt(Number(digit)))
  return `${TAG_MARK}${tag}>${text}${TAG_MARK}/${tag}>`
}

/** Simple TeX as the text that a cook would type, or null if it holds anything else. */
export function texAsText(tex: string): string | null {
  const pieces = (tex.match(PIECE) ?? []).reverse()
  let isKnown = true

  function group(depth: number): string {
    let text = ''
    while (pieces.length > 0 && pieces.at(-1) !== '}') {
      const isAfterDigit = /\d/.test(text.slice(-1))
      const isFraction = FRACTION.test(pieces.at(-1)?.slice(1) ?? '')
      const next = atom(depth)
      // 1\frac{5}{16} is not 15/16.
      text += isAfterDigit && isFraction && /^\d/.test(next) ? ` ${next}` : next
    }
    return text
  }

  function argument(depth: number): string {
    while (pieces.at(-1) === ' ') pieces.pop()
    return atom(depth + 1)
  }

  function atom(depth: number): string {
    const piece = pieces.pop()
    if (piece === undefined || piece === '}' || depth > DEEPEST) {
      isKnown = false
      return ''
    }
    if (piece === '{') {
      const text = group(depth + 1)
      isKnown &&= pieces.pop() === '}'
      return text
    }
    if (piece === '^' || piece === '_')
      return script(piece === '^' ? 'sup' : 'sub', argument(depth))
    if (!piece.startsWith('\\')) return piece === '~' ? ' ' : piece
    const name = piece.slice(1)
    if (STYLE.test(name)) return argument(depth)
    if (name === 'sqrt' && pieces.at(-1) !== '[') return `√${grouped(argument(depth))}`
    if (FRACTION.test(name)) {
      const fraction = [argument(depth), argument(depth)].map((it) => grouped(it.trim())).join('/')
      return FRACTIONS.get(fraction) ?? fraction
    }
    isKnown &&= SYMBOLS.has(name)
    return SYMBOLS.get(name) ?? ''
  }

  const text = group(0)
  return isKnown && pieces.length === 0
    ? text
        .replace(/\s+/g, ' ')
        .replace(/° (?=[CF]\b)/g, '°')
        .trim()
    : null
}
