import { isRecord } from '../json-file.js'
import { isOwnPath } from '../own-path.js'
import { readLine, scaledLines } from '../recipe-line.js'
import type { Line, Recipe } from './recipe.js'

const LINE = '.ingredients > .tick-list > li > div'
const SUB_RECIPE = '.ingredients [data-sub-recipe]'
/** One that has a number may be an ingredient whose author left out the bullet. */
const PARAGRAPH = '.ingredients > p:not([data-sub-recipe])'
const TIMEOUT_MS = 15_000

function linkIn(element: Element): string | undefined {
  const [link, other] = [...element.querySelectorAll('a[href]:not([href^="#"])')]
  const path = link?.getAttribute('href')?.replace(/[?#].*/s, '')
  return !other && isOwnPath(path) && /(?:\/|\.html)$/.test(path) ? path : undefined
}

/** The ingredients within an element as their author wrote them, whatever scale they show. */
export function linesIn(root: ParentNode): Line[] {
  let part: string | undefined
  return [...root.querySelectorAll<HTMLElement>(`${LINE}, ${PARAGRAPH}, ${SUB_RECIPE}`)].flatMap(
    (element) => {
      if (element.matches('a')) {
        part = element.textContent ?? ''
        return []
      }
      // The title of a sub-recipe that the site lacks is a line too, so that it is not forgotten.
      const { kind, text, marks = [] } = scaledLines.get(element)?.line ?? readLine(element)
      if (element.matches(PARAGRAPH) && !/\p{N}/u.test(text)) return []
      const line: Line = { kind, text: text.replace(/\s/g, ' ').trimEnd(), link: linkIn(element) }
      if (!element.matches(SUB_RECIPE)) line.part = part
      if (marks.length > 0)
        line.marks = marks.map((it) => ({ ...it, end: Math.min(it.end, line.text.length) }))
      return line.text ? line : []
    },
  )
}

/** The scale at which an element shows its ingredients. */
export const shownScale = (root: ParentNode): number =>
  [...root.querySelectorAll(LINE)].map((it) => scaledLines.get(it)?.factor).find(Boolean) ?? 1

/** For a page whose markup is a site's own: what it tells search engines. */
function linesInData(page: Document): Line[] {
  return [...page.querySelectorAll('script[type="application/ld+json"]')]
    .flatMap((script): unknown => JSON.parse(script.textContent ?? ''))
    .flatMap((it) => (isRecord(it) && it['@graph']) || it)
    .flatMap((it) => (isRecord(it) && it.recipeIngredient) || [])
    .map((text) => ({ kind: 'ingredient', text: String(text) }))
}

/** Reads a recipe from its page. Null if that cannot be fetched. */
export async function fetchRecipe(url: string, title?: string): Promise<Recipe | null> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) })
    if (!response.ok) return null
    const page = new DOMParser().parseFromString(await response.text(), 'text/html')
    const lines = linesIn(page)
    const servings =
      page.querySelector('[data-servings]')?.getAttribute('data-servings') ??
      page.querySelector('input[name=servings]')?.getAttribute('value')
    return {
      title: title ?? page.querySelector('main h1')?.textContent ?? page.title,
      url,
      servings: Number(servings) || null,
      lines: lines.length > 0 ? lines : linesInData(page),
    }
  } catch {
    return null
  }
}
