/** What a page needs, as its HTML names it. A worker has no HTML parser. */
export interface PageNeeds {
  /** As HTML. */
  title: string
  /** Where a page at an old address leads. */
  movedTo?: string
  /** Scripts, stylesheets and fonts. */
  files: string[]
  /** For each picture, the sizes that a browser may ask for, the smallest first. */
  pictures: string[][]
}

const TAG = /<(link|script|img|meta)\s([^<>]*)>/gi
const ATTRIBUTE = /([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g
const NEEDED = /\b(stylesheet|preload|modulepreload|icon)\b/
/** As the bundler names a module or a stylesheet that a script may load. */
const SIBLING = /["'`](\.\/[^"'`\s/]+\.(?:js|css))["'`]/g

function attributesOf(text: string): Record<string, string | undefined> {
  const pairs = [...text.matchAll(ATTRIBUTE)].map(([, name = '', double, single, bare]) => [
    name.toLowerCase(),
    (double ?? single ?? bare ?? '').replaceAll('&amp;', '&'),
  ])
  return Object.fromEntries(pairs)
}

export function readPage(html: string): PageNeeds {
  const title = /<title>([^<]*)/i.exec(html)?.[1] ?? ''
  const needs: PageNeeds = { title, files: [], pictures: [] }
  for (const [, name = '', text = ''] of html.matchAll(TAG)) {
    const { src, srcset, href, rel = '', content = '', ...more } = attributesOf(text)
    if (name.toLowerCase() === 'img') {
      const sizes = srcset?.split(',').map((it) => it.trim().split(/\s/)[0]) ?? []
      needs.pictures.push([...sizes, src].flatMap((it) => it || []))
    } else if (src) needs.files.push(src)
    else if (href && NEEDED.test(rel)) needs.files.push(href)
    else if (more['http-equiv'] === 'refresh') needs.movedTo = /^0; url=(.*)/.exec(content)?.[1]
  }
  return needs
}

/** The files that a script may load, at once or later. */
export const importsOf = (code: string): string[] =>
  [...code.matchAll(SIBLING)].flatMap(([, path]) => path ?? [])
