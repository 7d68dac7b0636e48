import type { Settings } from '../content/settings.js'
import { formatDay } from './dates.js'
import type { Subject } from './routes.js'

const TYPES = new Map([
  ['recipe', 'Recipes'],
  ['post', 'Posts'],
])
const FIXED = { search: 'Search', '404': 'Page not found', 'thank-you': 'Thank you' }
const FORMATS: Record<string, Intl.DateTimeFormatOptions> = {
  year: { year: 'numeric' },
  month: { year: 'numeric', month: 'long' },
  day: { dateStyle: 'long' },
}

/** What a page is called, in titles and menus. */
export function subjectTitle(subject: Subject, { title, language }: Settings): string {
  switch (subject.kind) {
    case 'home':
      return subject.postsPage?.title ?? title
    case 'singular':
      return subject.post.title
    case 'term':
      return subject.term.name
    case 'type':
      return (
        TYPES.get(subject.type) ??
        subject.type.replace(/[-_]/g, ' ').replace(/^./u, (it) => it.toUpperCase())
      )
    case 'date':
      return formatDay(subject.date, language, FORMATS[subject.period] ?? {})
    default:
      return FIXED[subject.kind]
  }
}
