/** PHP's arrays and objects are both maps here, so no key or class name has any effect. */
export type PhpValue = string | null | Map<string, PhpValue>

const MAX_DEPTH = 32
const SCALAR = /N;|[bidrR]:([^;]{0,400});/y
const STRING = /s:(\d+):"/y
const ARRAY = /(?:a|O:\d+:"[^"]*"):\d+:\{/y
/** A string's end, and after it the start of another value or the end of arrays. */
const STRING_END = /";(?=\}*(?:$|N;|[bidrR]:[-+.\dEINFA]+;|[sO]:\d+:"|a:\d+:\{))/

/** Reads PHP's `serialize` format, even with wrong lengths. Undefined if it is beyond repair. */
export function unserialize(text: string): PhpValue | undefined {
  // One character for each byte, because lengths count bytes.
  const bytes = Buffer.from(text.trim()).toString('latin1')
  const [endsHere, nextEnd] = [new RegExp(STRING_END, 'y'), new RegExp(STRING_END, 'g')]
  let at = 0

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at
    const match = pattern.exec(bytes)
    if (match) at = pattern.lastIndex
    return match
  }

  function readString(length: number): string | undefined {
    const start = at
    endsHere.lastIndex = start + length
    nextEnd.lastIndex = start
    const first = nextEnd.exec(bytes)?.index
    if (first === undefined) return undefined
    // A length that is too great can land on the end of a later string, right after its start.
    const overshoots =
      first < start + length && /";.*s:\d+:"[^"]*$/s.test(bytes.slice(first, start + length))
    const end = endsHere.test(bytes) && !overshoots ? start + length : first
    at = end + 2
    return Buffer.from(bytes.slice(start, end), 'latin1').toString()
  }

  function read(depth: number): PhpValue | undefined {
    const string = take(STRING)
    if (string) return readString(Number(string[1]))
    const scalar = take(SCALAR)
    if (scalar) return scalar[1] ?? null
    if (depth >= MAX_DEPTH || !take(ARRAY)) return undefined
    const entries = new Map<string, PhpValue>()
    while (bytes[at] !== '}') {
      const key = read(MAX_DEPTH)
      const value = typeof key === 'string' ? read(depth + 1) : undefined
      if (typeof key !== 'string' || value === undefined) return undefined
      entries.set(key, value)
    }
    at++
    return entries
  }

  return read(0)
}
