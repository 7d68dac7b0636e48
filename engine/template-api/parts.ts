import { contentOf } from '../inline-template/compiler/values.js'
import { Markup } from '../inline-template/markup.js'
import { inFile, ThemeError } from '../inline-template/theme-error.js'
import { context, withContext } from './context.js'
import { checkPartResult, missingPart, warnOfPartName } from './mistakes/parts.js'
import type { Part } from './theme.js'

const MAX_DEPTH = 100

type PartName = string | number | false | null

/** Runs the first of the candidates that the theme has, child before parent for each. */
export function runFirst(
  candidates: string[],
  args: object,
  isTemplate = false,
): Markup | undefined {
  const { theme, trace, running } = context()
  for (const name of candidates) {
    const part = theme.parts.get(name)
    if (!part) continue
    trace.push({ depth: running.length, candidates, name, file: part.file })
    return run(name, part, args, isTemplate)
  }
  return undefined
}

function run(name: string, part: Part, args: object, isTemplate: boolean): Markup {
  const { running } = context()
  if (running.length >= MAX_DEPTH) {
    const circle = [...running.slice(Math.max(0, running.lastIndexOf(part.file))), part.file]
    throw new ThemeError(
      `This part includes itself for ever (${circle.join(' → ')}). Add a condition that ends it. ` +
        `To call the part that an override replaces, import it from 'parboil/theme/${name}'.`,
    )
  }
  // A module's top level runs when it is first needed, so it must not see the current post.
  const render = withContext(undefined, part.load)
  running.push(part.file)
  if (typeof render !== 'function') {
    throw new ThemeError(
      `A part must export a function: export default () => html\`...\``,
      inFile(part.file),
    )
  }
  const result: unknown = render(args)
  checkPartResult(result, render, part.file, isTemplate)
  const markup = result instanceof Markup ? result : new Markup(contentOf(result))
  // Left in place by an error, so that it can be blamed on the part.
  running.pop()
  return markup
}

/**
 * Renders `theme/{slug}-{name}.ts`, or else `theme/{slug}.ts`, with `args`. A site's own file comes
 * before the default theme's.
 */
export function getTemplatePart(slug: string, name?: PartName, args?: object | null): Markup {
  const candidates = name || name === 0 ? [`${slug}-${name}`, slug] : [slug]
  if (typeof name === 'object' && name) {
    throw new ThemeError(`The arguments come third: getTemplatePart('${slug}', null, { ... }).`)
  }
  const markup = runFirst(candidates, args ?? {})
  if (!markup) throw missingPart(slug, candidates)
  if (typeof name === 'string') warnOfPartName(slug, name)
  return markup
}

/** Renders `header-{name}.ts`, or else `header.ts`. */
export function getHeader(name?: PartName, args?: object): Markup {
  return getTemplatePart('header', name, args)
}

/** Renders `footer-{name}.ts`, or else `footer.ts`. */
export function getFooter(name?: PartName, args?: object): Markup {
  return getTemplatePart('footer', name, args)
}

/** Renders `sidebar-{name}.ts`, or else `sidebar.ts`. */
export function getSidebar(name?: PartName, args?: object): Markup {
  return getTemplatePart('sidebar', name, args)
}
