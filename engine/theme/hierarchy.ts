import type { Route } from '../site/routes.js'

/** The templates that could render a route, most specific first. */
export function templateCandidates({ subject }: Route): string[] {
  switch (subject.kind) {
    case 'home':
      return ['front-page', 'home', 'index']
    case 'singular':
      return [subject.post.type === 'page' ? 'page' : 'single', 'singular', 'index']
    case 'term':
      return ['archive', 'index']
    default:
      return [subject.kind, 'index']
  }
}
