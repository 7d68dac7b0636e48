import { escapeHtml, isVoidTag } from '@vue/shared'
import { parse, parseFragment, serialize } from 'parse5'
import { HYDRATION_MARKS, isTrees, PAGE_DATA_ID, type PageData, type Tree } from '../page-data.js'

const SPACE_BEFORE_BLOCK = />\s+<(div|header|main|nav|section)\b/
const DATA = new RegExp(`id="?${PAGE_DATA_ID}[^>]*>([^<]*)`)

const countMarks = (html: string): number => html.match(HYDRATION_MARKS)?.length ?? 0

const removes = (what: string): string =>
  `A transform removes ${what} that Vue needs, so ratings and forms will not work. Set the minifier ` +
  'to keep comments and white space: for html-minifier, removeComments: false and collapseWhitespace: false.'

/** A tree as Vue's server renderer writes it. */
function htmlOf(tree: Tree): string {
  if (typeof tree === 'string') return escapeHtml(tree)
  const [tag, props, children] = tree
  const attributes = Object.entries(props).map(([name, value]) =>
    value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`,
  )
  const rest = isVoidTag(tag) ? '' : `${children.map(htmlOf).join('')}</${tag}>`
  return `<${tag}${attributes.join('')}>${rest}`
}

/** The browser makes a slot's content from the page's JSON, which a transform does not reach. */
function changesSlot(before: string, after: string): boolean {
  const { nodes }: PageData = JSON.parse(DATA.exec(before)?.[1] ?? '{"nodes":[]}')
  const [old, now] = [before.replace(DATA, ''), after.replace(DATA, '')]
  const changed = nodes
    .filter(isTrees)
    .map(([, ...trees]) => trees.map(htmlOf).join(''))
    .filter((html) => old.includes(html) && !now.includes(html))
  // A transform may only have spelled the same HTML another way.
  const page = changed.length > 0 ? serialize(parse(now)) : ''
  return changed.some((html) => !page.includes(serialize(parseFragment(html))))
}

/** A warning, if a change to a prerendered page will not survive hydration or will spoil it. */
export function harmToHydration(before: string, after: string): string | undefined {
  if (before === after || !DATA.test(before)) return undefined
  if (countMarks(after) < countMarks(before)) return removes('comments')
  if (SPACE_BEFORE_BLOCK.test(before) && !SPACE_BEFORE_BLOCK.test(after))
    return removes('white space')
  if (!changesSlot(before, after)) return undefined
  return (
    "A transform changes what a component's slot holds, and Vue will undo that in the browser. " +
    'Put that markup in an inline template, or outside the component.'
  )
}
