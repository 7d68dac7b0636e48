import { escapeHtml } from '../../common/escape.js'
import { describe } from '../../common/report.js'
import { isInternal } from '../../formats/markdown/targets.js'
import type { Placeholder } from '../../formats/shortcodes/placeholder.js'
import { attributesOf, readTag } from '../../formats/shortcodes/syntax.js'
import { contentOf } from '../../inline-template/compiler/values.js'
import { raw } from '../../inline-template/html.js'
import type { Content } from '../../inline-template/markup.js'
import { ThemeError } from '../../inline-template/theme-error.js'
import { largestOf, srcsetOf } from '../../site/pictures/picture.js'
import type { Referrer } from '../../site/post.js'
import { context } from '../context.js'
import { findPost } from '../tags/post.js'
import { type Shortcode, shortcodesOf } from './add-shortcode.js'

type Tools = Parameters<Shortcode>[2]

/** What a shortcode threw, with the place where the author wrote it. */
export class ShortcodeError extends Error {
  readonly place: { file: string; line?: number }

  constructor(name: string, place: ShortcodeError['place'], cause: unknown) {
    super(`The shortcode [${name}] failed`, { cause })
    this.place = place
  }
}

function filesOf(value: string, owner: Referrer, warn: Tools['warn']): ReturnType<Tools['files']> {
  if (value && !isInternal(value)) return [{ url: value }]
  const named = owner.references.filter((it) => it.isOptional && (it.folder ?? it.target) === value)
  const found = [...new Map(named.map((it) => [it.target, it])).values()].flatMap(
    ({ target, isPicture }) => (isPicture ? owner.pictures : owner.links)[target] ?? [],
  )
  if (found.length === 0) {
    warn(
      value.endsWith('/')
        ? `The folder ${describe(value)} has no pictures, or holds other posts too. Name each picture, or put them in a folder of their own.`
        : `The file ${describe(value)} is missing. Put it beside this file or in static/, or correct its name. A name with spaces needs quotes.`,
    )
  }
  return found.map(({ url, picture }) => {
    if (!picture) return { url }
    const { width, height } = largestOf(picture)
    const srcset = srcsetOf(picture, context().site.settings.basePath) ?? undefined
    return { url, srcset, width, height }
  })
}

function checked(result: unknown): Content {
  if (result === undefined) throw new ThemeError('It returned nothing. Return html`...`, or null.')
  if (typeof result === 'string' && /^\s*<\w/.test(result) && result.trimEnd().endsWith('>')) {
    throw new ThemeError('It returns tags in a plain string. Put html before the backtick.')
  }
  return contentOf(result)
}

/**
 * Runs one shortcode, with its own post as the current one. `finish` takes its markup, so that
 * what goes wrong there is blamed on the same line.
 */
export function runShortcode<T>(
  { text, written, line, hasContent }: Placeholder,
  postId: string | undefined,
  inner: string,
  finish: (content: Content) => T,
): T {
  const page = context()
  const outer = { post: page.post, warn: page.warn }
  const post = postId === undefined ? undefined : findPost(postId)
  const owner = post ?? page.site.widgets
  const { name = '', kind } = readTag(text) ?? {}
  let hasWarned = false
  function warn(message: string): null {
    hasWarned = true
    outer.warn(`[${name}]: ${message}`, { file: owner.file, line })
    return null
  }

  function make(): Content {
    const render = shortcodesOf(page.hooks).get(name)?.render
    let made: Content = ''
    if (kind === 'close') {
      warn(
        `This ${text} ends nothing. Put [${name}] before it, in the same paragraph or list item, or both around whole paragraphs.`,
      )
    } else if (hasContent && !inner.trim()) {
      warn(`This cannot enclose the headings of a recipe. Move [/${name}] above them.`)
    } else if (render) {
      const attributes = Object.fromEntries(attributesOf(written))
      const files: Tools['files'] = (value) => filesOf(String(value ?? ''), owner, warn)
      const result = render(attributes, hasContent ? raw(inner) : null, { warn, files })
      made = checked(hasWarned ? (result ?? null) : result)
    }
    // It may have been prose, like [recipe follows], and none of the author's words may be lost.
    if (made !== '' || (render && !hasWarned)) return made
    return escapeHtml(text) + (inner && `${inner}[/${name}]`)
  }

  // A widget belongs to whatever page shows it.
  page.post = post ?? page.post
  page.warn = (message, place) => (place ? outer.warn(message, place) : warn(message))
  try {
    return finish(make())
  } catch (error) {
    if (error instanceof ShortcodeError) throw error
    throw new ShortcodeError(name, { file: owner.file, line }, error)
  } finally {
    Object.assign(page, outer)
  }
}
