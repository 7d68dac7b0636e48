import { describe } from '../../common/report.js'
import { maxRating as scaleSchema } from '../../formats/data/schema.js'
import { COMMENT_FORM, RECIPE_FORM } from '../../settings/forms/built-in.js'
import type { Form, FormValues } from '../../settings/forms/form.js'
import type { Settings } from '../../settings/settings.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import { groupBy } from '../../site/order.js'
import { postsById } from '../moderation/inbox.js'
import type { Submission } from '../store/store.js'
import type { Columns } from './columns.js'

export type Content = Omit<Submission, 'id' | 'createdAt'>

const STATUSES = new Map<string, Submission['status']>([
  ['', 'pending'],
  ['pending', 'pending'],
  ['approved', 'approved'],
  ['handled', 'approved'],
  ['rejected', 'rejected'],
  ['spam', 'rejected'],
])
/** 4, 4.0, 4,0, 4/5, 4 of 5 or 4 stars. */
const RATING = /^(\d{1,3})(?:[.,]0+)?(?: ?(?:\/|of|out of) ?(\d\d?))?(?: stars?)?$/i
const UNRATED = /^(|-|n\/a|null|none|unrated)$/i

const plain = (name: string): string =>
  name
    .normalize('NFKC')
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\/[^/]+/, '')
    .replace(/^\/|\/$/g, '')

/** A CSV file has a group of checkboxes in one cell. The form's options say where to part it. */
function withLists(fields: FormValues, form?: Form): FormValues {
  const lists = (form?.fields ?? []).flatMap(({ name, type, options }) => {
    const cell = fields[name]
    if (type !== 'checkbox' || typeof cell !== 'string') return []
    const ticked = options.filter((it) => `, ${cell}, `.includes(`, ${it}, `))
    return cell && ticked.join(', ') === cell ? [[name, ticked]] : []
  })
  return { ...fields, ...Object.fromEntries(lists) }
}

/** Makes a function that reads all of a row but its id and date. A string says what is wrong. */
export function rowReader(
  site: FeedbackSite | null,
  settings: Settings,
): (columns: Columns) => Content | string {
  const posts = postsById(site)
  const byName = groupBy([...new Set(posts.values())], ({ id, title, url }) =>
    [id, title, url].map(plain),
  )

  /** A person who keeps a list by hand may name a recipe by its title or address. */
  function idOf(name: string): string {
    const [only, another] = posts.has(name) ? [] : (byName.get(plain(name)) ?? [])
    return only && !another ? only.id : name
  }

  /** Netlify's CSV does not name its form, but the columns tell. */
  function formWith(names: string[]): string | undefined {
    const fits = settings.forms.filter(
      ({ name, fields }) =>
        name !== RECIPE_FORM &&
        name !== COMMENT_FORM &&
        names.every((it) => fields.some((field) => field.name === it)),
    )
    return fits.length === 1 ? fits[0]?.name : undefined
  }

  return ({ values, fields }) => {
    const { name = '', email = '', subject = '', message = '' } = values
    const recipe = values.recipe ? idOf(values.recipe) : null
    const post = posts.get(recipe ?? '')
    const status = STATUSES.get(values.status?.toLowerCase() ?? '')
    if (!status)
      return `The status is ${describe(values.status)}. Write pending, approved or rejected.`

    const written = (values.rating ?? '').normalize('NFKC')
    const [, stars, outOf = values.maxRating] =
      RATING.exec(UNRATED.test(written) ? '0' : written) ?? []
    const rating = Number(stars) || null
    const scale = outOf
      ? scaleSchema.safeParse(outOf.replace(',', '.')).data
      : (post?.maxRating ?? settings.maxRating)
    if (!scale) return `The scale is ${describe(outOf)}. Write a whole number from 1 to 20, like 5.`
    if (!stars || Number(stars) > scale) {
      return `The rating is ${describe(values.rating)}. Write a whole number from 1 to ${scale}, or nothing.`
    }

    const texts = { name, email, subject, message }
    const filled = Object.entries({ ...texts, ...fields }).flatMap(([key, it]) =>
      it.length > 0 ? [key] : [],
    )
    const isComment = post && !post.maxRating && !rating
    const about = recipe === null ? null : isComment ? COMMENT_FORM : RECIPE_FORM
    const usual = values.recipe === undefined ? (formWith(filled) ?? 'imported') : RECIPE_FORM
    const form = values.form || about || usual
    if (!rating && filled.length === 0 && !values.id) return 'There is no rating or text in this.'
    if (recipe === null && (rating || form === RECIPE_FORM)) {
      return 'This does not say which recipe it is about. Put the recipe\'s id in the column "recipe".'
    }
    const maxRating = recipe !== null && (rating || form === RECIPE_FORM) ? scale : null
    const asked = settings.forms.find((it) => it.name === form)
    return { form, recipe, rating, maxRating, ...texts, fields: withLists(fields, asked), status }
  }
}
