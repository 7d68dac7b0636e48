/** These ship no types, and the published ones are for an older markdown-it. */
declare module 'markdown-it-container' {
  export default function container(
    markdown: import('markdown-it').MarkdownIt,
    name: string,
    options: { marker: string; validate(info: string): boolean },
  ): void
}

declare module 'markdown-it-emoji/lib/data/full.mjs' {
  const emoji: Record<string, string>
  export default emoji
}

declare module 'markdown-it-footnote' {
  export default function footnote(markdown: import('markdown-it').MarkdownIt): void
}

declare module 'markdown-it-mark' {
  export default function mark(markdown: import('markdown-it').MarkdownIt): void
}
