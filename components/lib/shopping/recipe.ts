import type { RecipeLine } from 'parboil/browser'
import { isRecord } from '../json-file.js'
import { isOwnPath } from '../own-path.js'
import { isScale } from '../scale-state.js'

/** An ingredient line. Those of a sub-recipe have its title as their `part`. */
export interface Line extends RecipeLine {
  part?: string
  /** The one page of this site that it links to, which may be a recipe for it. */
  link?: string
  isTicked?: boolean
}

/** A copy of what is needed to shop for a recipe, at 1×. It needs no connection. */
export interface Recipe {
  title: string
  /** The reader's own items have none. */
  url?: string
  servings: number | null
  lines: Line[]
}

type Mark = NonNullable<Line['marks']>[number]

function isLine(value: unknown): value is Line {
  if (!isRecord(value)) return false
  const { kind, text, marks = [], part = '', link = '/' } = value
  if (typeof text !== 'string') return false
  const isOffset = (it: unknown) =>
    Number.isInteger(it) && Number(it) >= 0 && Number(it) <= text.length
  const isMark = (it: unknown): it is Mark => isRecord(it) && isOffset(it.start) && isOffset(it.end)
  return (
    (kind === 'ingredient' || kind === 'remark') &&
    typeof part === 'string' &&
    isOwnPath(link) &&
    Array.isArray(marks) &&
    marks.length <= 20 &&
    marks.every(isMark)
  )
}

/** What is stored may have come from a file or a link. */
export function isRecipe(value: unknown): value is Recipe & Record<string, unknown> {
  if (!isRecord(value)) return false
  const { title, url = '/', servings, lines } = value
  return (
    typeof title === 'string' &&
    isOwnPath(url) &&
    (servings === null || (typeof servings === 'number' && servings > 0)) &&
    Array.isArray(lines) &&
    lines.every(isLine)
  )
}

/** A factor as a field's servings, or as batches if the recipe names none. Nonsense is ignored. */
export const countField = (
  { servings }: Recipe,
  factor: number,
  save: (factor: number) => void,
): { value: number } => ({
  get value() {
    return Number(((servings ?? 1) * factor).toFixed(2))
  },
  set value(count) {
    const wanted = count / (servings ?? 1)
    if (isScale(wanted)) save(wanted)
  },
})
