import type { Subject } from '../../site/addresses/routes.js'
import type { SitePost, Term } from '../../site/post.js'
import { context } from '../context.js'

const BUILT_IN = new Set(['category', 'tag', 'author'])

function ofPost({ id, type, template, parent }: SitePost): string[] {
  const chosen = template
    ? [`${type}-template`, ...template.split('/').map((part) => `${type}-template-${part}`)]
    : [`${type}-template-default`]
  if (type !== 'page') return [...chosen, 'single', `single-${type}`, `postid-${id}`]
  return [
    ...chosen,
    'page',
    `page-id-${id}`,
    ...(context().site.byParent.has(id) ? ['page-parent'] : []),
    ...(parent === null ? [] : ['page-child', `parent-pageid-${parent}`]),
  ]
}

const ofTerm = ({ taxonomy, slug }: Term): string[] =>
  BUILT_IN.has(taxonomy) ? [taxonomy, `${taxonomy}-${slug}`] : [`tax-${taxonomy}`, `term-${slug}`]

/** The classes before `paged`, those after it, and the prefix of `…-paged-2`. */
function ofSubject(subject: Subject): [string[], string[], string?] {
  switch (subject.kind) {
    case 'home':
      return [['blog'], []]
    case 'singular':
      return [[], ofPost(subject.post)]
    case 'term': {
      const { taxonomy } = subject.term
      return [['archive'], ofTerm(subject.term), BUILT_IN.has(taxonomy) ? taxonomy : undefined]
    }
    case 'type':
      return [['archive'], ['post-type-archive', `post-type-archive-${subject.type}`], 'post-type']
    case 'date':
      return [['archive', 'date'], [], 'date']
    case '404':
      return [['error404'], []]
    case 'added':
      return [[`added-page-${subject.page.path.slice(1, -1)}`], []]
    default:
      return [[subject.kind], []]
  }
}

/** WordPress's classes for `<body>`, in its order. */
export function bodyClasses(): string[] {
  const { subject, base, page } = context().route
  const [general, specific, prefix] = ofSubject(subject)
  const classes = [
    ...(base === '/' ? ['home'] : []),
    ...general,
    ...(page > 1 ? ['paged', ...specific, `paged-${page}`] : specific),
    ...(page > 1 && prefix ? [`${prefix}-paged-${page}`] : []),
  ]
  return [...new Set(classes.map((name) => name.replace(/[^\p{L}\p{M}\p{N}\p{So}_-]+/gu, '-')))]
}
