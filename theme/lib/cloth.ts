const COLORS = 6
const WEAVES = 3

/** The classes of the table cloth (css/cloth.css) that a post has in place of a picture. */
export function clothOf(id: string): string {
  let hash = 0
  for (const letter of id) hash = (hash * 31 + letter.charCodeAt(0)) % 65521
  return `cloth dye-${hash % COLORS} weave-${Math.floor(hash / COLORS) % WEAVES}`
}
