const PLACEHOLDER = /__parboil(\d+)__/g
export const SPACE_BEFORE_HOLE = /^ (?=__parboil\d+__)/
export const SPACE_AFTER_HOLE = /(?<=__parboil\d+__) $/

/** The source that Vue's parser sees: fixed strings, with an identifier standing for each hole. */
export function withPlaceholders(strings: readonly string[]): string {
  return strings.reduce((source, string, index) => `${source}__parboil${index - 1}__${string}`)
}

export const hasPlaceholder = (text: string): boolean => text.search(PLACEHOLDER) >= 0

/** Fixed text and the indexes of holes, in order. */
export type Parts = (string | number)[]

export function splitPlaceholders(text: string): Parts {
  return text
    .split(PLACEHOLDER)
    .map((piece, index) => (index % 2 ? Number(piece) : piece))
    .filter((part) => part !== '')
}

export function replacePlaceholders(text: string, replace: (index: number) => string): string {
  return text.replace(PLACEHOLDER, (_, index: string) => replace(Number(index)))
}
