/** A rating as pages and search engines get it, so that the two always agree. */
export const rounded = (rating: number): number => Math.round(rating * 10) / 10
