import { THANKS_PATH, urlOf } from '../addresses/urls.js'
import { takesComments } from '../reviews/comments-open.js'
import type { Site } from '../site.js'
import type { FeedbackSite } from './feedback-schema.js'

export function feedbackSiteOf({ settings, posts }: Site): FeedbackSite {
  const { enabled, service, endpoint, perMinute, trustProxy } = settings.feedback
  const origins = [...new Set([settings.origin, ...settings.feedback.origins])].filter(Boolean)
  const [home = ''] = origins
  const isApart = endpoint !== null && URL.canParse(endpoint) && new URL(endpoint).origin !== home
  return {
    version: 1,
    title: settings.title,
    language: settings.language,
    text: Object.fromEntries(
      Object.entries(settings.text).flatMap(([key, it]) =>
        typeof it === 'string' && it !== key ? [[key, it]] : [],
      ),
    ),
    basePath: settings.basePath,
    thanksUrl: urlOf(THANKS_PATH, settings),
    pagesOrigin: isApart ? home : '',
    origins,
    trustProxy,
    perMinute,
    forms: enabled && service === 'parboil' ? settings.forms : [],
    recipes: posts
      .filter((post) => post.type === 'recipe')
      .map(({ id, formerIds, title, url, fields }) => {
        const maxRating = Number(fields.maxRating ?? settings.maxRating)
        return { id, formerIds: [...formerIds], title, url, maxRating }
      }),
    posts: posts
      .filter((post) => post.type !== 'recipe')
      .map((post) => {
        const { id, formerIds, title, url } = post
        return { id, formerIds: [...formerIds], title, url, isOpen: takesComments(post, settings) }
      }),
  }
}
