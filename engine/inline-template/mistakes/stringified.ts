const strings = new Set<string>()

/** Remembers markup that became a string, so that a hole can tell it from an author's text. */
export function noteString(html: string): string {
  // An author may well type a lone <br> too.
  if (html.includes('<') && !/^<\w+>$/.test(html)) strings.add(html)
  return html
}

/** Each page starts with none, so what one page is told does not depend on the pages before it. */
export const forgetStrings = (): void => strings.clear()

export const wasMarkup = (text: string): boolean =>
  text.includes('<') && [...strings].some((html) => text.includes(html))

export const JOINED =
  "Markup was turned into a string, so its tags would show as text. Remove .join('') or +, and " +
  'put the markup, or the list of it, straight into the hole: ${items.map((it) => html`...`)}.'
