import { hash, randomBytes } from 'node:crypto'
import { maxRating } from '../../formats/data/schema.js'
import { COMMENT_FORM, RECIPE_FORM } from '../../settings/forms/built-in.js'
import type { FieldError, Form, FormValues } from '../../settings/forms/form.js'
import { validateForm } from '../../settings/forms/validate.js'
import { translator } from '../../settings/languages/dictionary.js'
import type { FeedbackSite } from '../../site/generated/feedback-schema.js'
import type { NewSubmission } from '../store/store.js'
import { textOf } from './read-form.js'
import { Refusal } from './refusal.js'
import { unknownFields } from './unknown-fields.js'

type Recipe = FeedbackSite['recipes'][number]
type Post = Omit<Recipe, 'maxRating'>

const ID_LENGTH = 16

export const randomId = (): string => randomBytes(ID_LENGTH / 2).toString('hex')

export function findForm(entries: URLSearchParams, site?: FeedbackSite): Form | undefined {
  const name = textOf(entries, '_form') || RECIPE_FORM
  return site?.forms.find((form) => form.name === name)
}

/** A page that was opened before its post was renamed sends a former id. */
export function findPost<T extends Post>(entries: URLSearchParams, posts: T[] = []): T | undefined {
  const id = textOf(entries, 'recipe')
  return posts.find((it) => it.id === id) ?? posts.find((it) => it.formerIds.includes(id))
}

/** The scale that the reader saw. A page that does not say is taken to have the present one. */
export function scaleOf(entries: URLSearchParams, recipe: Recipe): number {
  return maxRating.safeParse(textOf(entries, '_maxRating')).data ?? recipe.maxRating
}

/** Throws a `Refusal` that lists every wrong field. */
export function submissionOf(entries: URLSearchParams, site: FeedbackSite): NewSubmission {
  const __ = translator(site.text)
  const form = findForm(entries, site)
  if (!form) {
    throw invalid([
      { field: '_form', code: 'unknown', message: __('This form is not on the site.') },
    ])
  }
  const { recipe, rating, errors } =
    form.name === RECIPE_FORM ? readRating(entries, site) : { rating: null, errors: [] }
  const post = form.name === COMMENT_FORM ? commentedPost(entries, site) : recipe
  const { values, errors: fieldErrors } = validateForm(form, entries, rating, __)
  const unknown = unknownFields(form, entries)
  const hasUnknown = Object.keys(unknown).length > 0
  // On a page from before a field was renamed, the reader has no way to fill in the new one.
  const all = [...errors, ...fieldErrors.filter(({ field }) => !hasUnknown || entries.has(field))]
  if (post && rating === null && !hasUnknown && !saysSomething(values)) {
    const field = form.fields.some(({ name }) => name === 'message') ? 'message' : 'rating'
    const message = recipe ? __('Choose a rating or write a message.') : __('Write a message.')
    if (!all.some((error) => error.field === field)) all.push({ field, code: 'required', message })
  }
  if (all.length > 0) throw invalid(all)

  const columns = columnsOf(values)
  const fields = { ...columns.fields, ...unknown }
  const content = { form: form.name, recipe: post?.id ?? null, rating, ...columns, fields }
  // With the content in the id, a retry is stored once and an edited retry is stored as well.
  const token = textOf(entries, '_token')
  const id = token
    ? hash('sha256', JSON.stringify([token, content])).slice(0, ID_LENGTH)
    : randomId()
  return { id, ...content, maxRating: recipe ? scaleOf(entries, recipe) : null }
}

function commentedPost(entries: URLSearchParams, site: FeedbackSite): Post {
  const __ = translator(site.text)
  const post = findPost(entries, site.posts)
  if (post?.isOpen) return post
  const message = __('This page takes no comments.')
  throw invalid([{ field: 'recipe', code: 'unknown', message }])
}

function readRating(
  entries: URLSearchParams,
  site: FeedbackSite,
): { recipe?: Recipe; rating: number | null; errors: FieldError[] } {
  const __ = translator(site.text)
  const recipe = findPost(entries, site.recipes)
  const text = textOf(entries, 'rating')
  const rating = /^\d*$/.test(text) ? Number(text) : Infinity
  const errors: FieldError[] = []
  if (!textOf(entries, 'recipe')) {
    const message = __('The form does not say which recipe it is about.')
    errors.push({ field: 'recipe', code: 'required', message })
  } else if (!recipe) {
    const message = __('This recipe is not on the site. It may have been moved or removed.')
    errors.push({ field: 'recipe', code: 'unknown', message })
  } else if (rating > scaleOf(entries, recipe)) {
    const message = __('Choose a rating from 1 to {max}.', { max: scaleOf(entries, recipe) })
    errors.push({ field: 'rating', code: 'range', message })
  }
  return { recipe, rating: rating || null, errors }
}

function saysSomething(values: FormValues): boolean {
  const { message, fields } = columnsOf(values)
  return [message, ...Object.values(fields)].some(({ length }) => length > 0)
}

/** Four fields have a place of their own in a submission, unless a form makes one a list. */
function columnsOf(values: FormValues) {
  const fields = { ...values }
  const take = (name: string) => {
    const value = fields[name]
    if (typeof value !== 'string') return ''
    delete fields[name]
    return value
  }
  return {
    name: take('name'),
    email: take('email'),
    subject: take('subject'),
    message: take('message'),
    fields,
  }
}

function invalid(errors: FieldError[]): Refusal {
  return new Refusal('invalid', errors.map(({ message }) => message).join(' '), { errors })
}
