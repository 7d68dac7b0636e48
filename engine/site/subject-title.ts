import { translate, translator } from '../settings/languages/dictionary.js'
import type { Settings } from '../settings/settings.js'
import type { Subject } from './addresses/routes.js'
import { formatDay } from './dates.js'

const FORMATS: Record<string, Intl.DateTimeFormatOptions> = {
  year: { year: 'numeric' },
  month: { year: 'numeric', month: 'long' },
  day: { dateStyle: 'long' },
}

/** What a page is called, in titles and menus. */
export function subjectTitle(subject: Subject, { title, language, text }: Settings): string {
  const __ = translator(text)
  switch (subject.kind) {
    case 'home':
      return subject.postsPage?.title ?? title
    case 'singular':
      return subject.post.title
    case 'term':
      return subject.term.name
    case 'type':
      if (subject.type === 'recipe') return __('Recipes')
      if (subject.type === 'post') return __('Posts')
      return subject.type.replace(/[-_]/g, ' ').replace(/^./u, (it) => it.toUpperCase())
    case 'date':
      return formatDay(subject.date, language, FORMATS[subject.period] ?? {})
    case 'search':
      return __('Search')
    case '404':
      return __('Page not found')
    case 'thank-you':
      return __('Thank you')
    case 'added':
      return translate(text, subject.page.title)
  }
}
