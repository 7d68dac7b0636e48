import type { AddedPage } from '../site/addresses/added-pages.js'
import type { Route, Subject } from '../site/addresses/routes.js'
import type { SitePost, Term } from '../site/post.js'
import { maybeContext } from './context.js'

/** WordPress also tries a slug in another alphabet in its percent-encoded form. */
const bySlug = (prefix: string, slug: string): string[] => [
  `${prefix}-${slug}`,
  `${prefix}-${encodeURIComponent(slug).toLowerCase()}`,
]

function chosen({ template }: SitePost): string[] {
  if (!template) return []
  const page = maybeContext()
  if (!page || (template !== 'functions' && page.theme.parts.has(template))) return [template]
  page.warn(
    `There is no template "${template}", so the usual one is used. Correct or remove the line ` +
      `template:, or create theme/${template}.ts.`,
  )
  return template === 'functions' ? [] : [template]
}

function ofPost(post: SitePost): string[] {
  const { type, slug } = post
  const own =
    type === 'page'
      ? [...bySlug('page', slug), 'page']
      : [...bySlug(`single-${type}`, slug), `single-${type}`, 'single']
  return [...chosen(post), ...own, 'singular']
}

function ofTerm({ taxonomy, slug }: Term): string[] {
  if (['category', 'tag', 'author'].includes(taxonomy)) return [...bySlug(taxonomy, slug), taxonomy]
  return [...bySlug(`taxonomy-${taxonomy}`, slug), `taxonomy-${taxonomy}`, 'taxonomy']
}

function ofAddedPage({ path, template }: AddedPage): string[] {
  const page = maybeContext()
  if (page && !page.theme.parts.has(template)) {
    const message = `addPage() names no template for ${path} that exists. Create theme/${template}.ts.`
    page.warn(message, { file: 'theme/functions.ts' })
  }
  return [template]
}

function ofSubject(subject: Subject): string[] {
  switch (subject.kind) {
    case 'singular':
      return ofPost(subject.post)
    case 'term':
      return [...ofTerm(subject.term), 'archive']
    case 'type':
      return [`archive-${subject.type}`, 'archive']
    case 'date':
      return ['date', 'archive']
    case 'added':
      return ofAddedPage(subject.page)
    default:
      return [subject.kind]
  }
}

/**
 * The templates that could render a route, most specific first. While a page is being made, a
 * `template:` that the theme lacks is reported.
 */
export function templateCandidates({ subject, base }: Route): string[] {
  return [...new Set([...(base === '/' ? ['front-page'] : []), ...ofSubject(subject), 'index'])]
}
