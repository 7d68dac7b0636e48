/** The nearest whole rating from 0 (unrated) to `maxRating`. What is no number counts as 0. */
export function clampRating(value: unknown, maxRating: number): number {
  return Math.max(0, Math.min(Math.round(Number(value)) || 0, Math.floor(maxRating)))
}
