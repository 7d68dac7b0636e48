/** Far above any real recipe, and low enough that a runaway file cannot stall a build. */
export const LIMITS = { fileBytes: 2_000_000, frontMatterLetters: 100_000, depth: 20, aliases: 100 }

export const TOO_DEEP =
  `Lists and groups here are nested more than ${LIMITS.depth} deep, which is the limit. ` +
  'Check the brackets and the indentation.'

/** The position at which brackets or dashes nest too deep, or -1. Cheap, so it precedes parsing. */
export function findDeepNesting(source: string): number {
  let depth = 0
  for (const { 0: mark, index } of source.matchAll(/[[\]{}]|^\w/gm)) {
    if (mark === '[' || mark === '{') depth++
    else depth = mark === ']' || mark === '}' ? Math.max(0, depth - 1) : 0
    if (depth > LIMITS.depth) return index
  }
  return source.search(new RegExp(`^ *(?:[-?] +){${LIMITS.depth + 1}}`, 'm'))
}

export function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false
  return depth > LIMITS.depth || Object.values(value).some((each) => isTooDeep(each, depth + 1))
}
