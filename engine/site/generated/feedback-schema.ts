import { z } from 'zod'
import type { Form } from '../../settings/forms/form.js'

/** Where a build describes itself to the feedback endpoint, relative to the output folder. */
export const FEEDBACK_SITE_FILE = '.parboil/feedback.json'

const field = z.string()
const condition = z.union([
  z.object({ field, test: z.literal('set') }),
  z.object({ field, test: z.enum(['=', '!=']), value: z.string() }),
  z.object({ field, test: z.enum(['<', '<=', '>', '>=']), value: z.number() }),
])

const form: z.ZodType<Form> = z.object({
  name: z.string(),
  title: z.string().nullable(),
  submit: z.string().nullable(),
  thanks: z.string().nullable(),
  fields: z.array(
    z.object({
      name: z.string(),
      type: z.enum(['text', 'email', 'textarea', 'select', 'radio', 'checkbox']),
      label: z.string().nullable(),
      required: z.boolean(),
      options: z.array(z.string()),
      maxLength: z.number(),
      when: condition.nullable(),
    }),
  ),
})

const post = z.object({
  id: z.string(),
  formerIds: z.array(z.string()),
  title: z.string(),
  url: z.string(),
})

export const feedbackSiteSchema = z.object({
  version: z.literal(1),
  title: z.string(),
  language: z.string(),
  /** The site's wordings, by their English text. */
  text: z.record(z.string(), z.string()).optional(),
  /** The path prefix, with both slashes: `/` or `/food/`. */
  basePath: z.string().startsWith('/').endsWith('/'),
  /** Where a reader without JavaScript lands after sending. Includes the prefix. */
  thanksUrl: z.string(),
  /** The origin of the pages when the endpoint has another, else empty. */
  pagesOrigin: z.string(),
  /** The origins whose pages may send, besides the endpoint's own. */
  origins: z.array(z.string()),
  /** How many proxies stand before the endpoint. */
  trustProxy: z.number(),
  perMinute: z.number(),
  /** The forms that the endpoint takes: none if feedback is off or goes to another service. */
  forms: z.array(form),
  /** The published recipes. */
  recipes: z.array(post.extend({ maxRating: z.number() })),
  /** The other posts and pages, and whether each takes comments. An older build lists none. */
  posts: z.array(post.extend({ isOpen: z.boolean() })).optional(),
})

/** What the endpoint must know of a built site. All of it is public. */
export type FeedbackSite = z.output<typeof feedbackSiteSchema>
