import { randomBytes } from 'node:crypto'
import type { Fields } from './read-form.js'
import { Refusal, type FieldError } from './refusal.js'
import type { FeedbackSite } from './site.js'
import type { NewSubmission } from './store.js'

/** In UTF-16 code units, as a browser counts for `maxlength`. */
const MAX_LENGTHS = { name: 200, subject: 300, message: 10_000 }

export function findRecipe(
  fields: Fields,
  site?: FeedbackSite,
): FeedbackSite['recipes'][number] | undefined {
  return site?.recipes.find(({ id }) => id === fields.get('recipe'))
}

/** Throws a `Refusal` that lists every wrong field. Unknown fields are ignored. */
export function validate(fields: Fields, site: FeedbackSite): NewSubmission {
  const text = (field: string) => fields.get(field) ?? ''
  const errors: FieldError[] = []

  const recipe = findRecipe(fields, site)
  if (!recipe) {
    const message = text('recipe')
      ? 'This recipe is not on the site. It may have been moved or removed.'
      : 'The form does not say which recipe it is about.'
    errors.push({ field: 'recipe', message })
  }

  const rating = /^\d*$/.test(text('rating')) ? Number(text('rating')) : Infinity
  if (recipe && rating > recipe.maxRating) {
    errors.push({ field: 'rating', message: `Choose a rating from 1 to ${recipe.maxRating}.` })
  }
  if (rating === 0 && !text('message')) {
    errors.push({ field: 'message', message: 'Choose a rating or write a message.' })
  }

  for (const [field, limit] of Object.entries(MAX_LENGTHS)) {
    const { length } = text(field)
    if (length > limit) {
      errors.push({ field, message: `Shorten the ${field} from ${length} to ${limit} characters.` })
    }
  }

  if (!recipe || errors.length > 0) {
    throw new Refusal(422, errors.map(({ message }) => message).join(' '), { errors })
  }
  return {
    id: randomBytes(8).toString('hex'),
    form: 'feedback',
    email: '',
    fields: {},
    recipe: recipe.id,
    rating: rating || null,
    maxRating: recipe.maxRating,
    name: text('name'),
    subject: text('subject'),
    message: text('message'),
  }
}
