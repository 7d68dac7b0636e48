import type { FeedbackSite } from '../feedback/site.js'
import type { Site } from './site.js'
import { THANKS_PATH, urlOf } from './urls.js'

export function feedbackSiteOf({ settings, posts }: Site): FeedbackSite {
  return {
    version: 1,
    title: settings.title,
    language: settings.language,
    basePath: settings.basePath,
    thanksUrl: urlOf(THANKS_PATH, settings),
    perMinute: settings.feedback.perMinute,
    recipes: posts
      .filter((post) => post.type === 'recipe')
      .map(({ id, title, url, fields }) => {
        return { id, title, url, maxRating: Number(fields.maxRating ?? settings.maxRating) }
      }),
  }
}
