import type { Token } from 'markdown-it'
import { plainText } from './plain-text.js'

/** A heading that opens the file is its title, unless it is one section of several. */
function titleHeadingAt(tokens: Token[]): number {
  const headings = tokens.filter((token) => token.type === 'heading_open' && token.level === 0)
  const [first, ...others] = headings
  if (!first) return -1
  const at = tokens.indexOf(first)
  if (first.tag === 'h1') return at
  return at === 0 && others.every((other) => other.tag > first.tag) ? at : -1
}

/**
 * The title from front matter, else from the first heading. The theme prints the title, so a
 * heading that says the same is taken out of the tokens.
 */
export function takeTitle(tokens: Token[], stated: string | undefined): string | undefined {
  const at = titleHeadingAt(tokens)
  const heading = at < 0 ? '' : plainText(tokens.slice(at, at + 3))
  if (!heading || (stated && stated.toLowerCase() !== heading.toLowerCase())) return stated
  const hasPicture = tokens[at + 1]?.children?.some((child) => child.type === 'image')
  if (!hasPicture) tokens.splice(at, 3)
  return stated ?? heading
}

/** `tomato-soup` gives "Tomato soup". */
export function titleFromName(name: string): string {
  const words = name.replace(name.includes(' ') ? /_+/g : /[-_]+/g, ' ').trim() || name
  return words.replace(/^./u, (letter) => letter.toUpperCase())
}
