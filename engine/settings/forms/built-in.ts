import type { Translate } from '../languages/dictionary.js'
import type { Form, FormField } from './form.js'

/** The form that is about a recipe, and the one meant when none is named. */
export const RECIPE_FORM = 'feedback'
/** The form that is about any other post. It has no stars. */
export const COMMENT_FORM = 'post-comment'

/** The fields that a theme has words for, and what each is unless `site.yml` says otherwise. */
const USUAL = new Map<string, Partial<FormField>>([
  ['name', { maxLength: 200 }],
  ['email', { type: 'email' }],
  ['subject', {}],
  ['message', { type: 'textarea' }],
  ['dish', {}],
  ['details', { type: 'textarea' }],
])

/** What the endpoint calls a field. */
export function labelOf({ name, label }: Pick<FormField, 'name' | 'label'>, __: Translate): string {
  if (label !== null) return label
  const usual = new Map([
    ['name', __('Name')],
    ['email', __('Email')],
    ['subject', __('Subject')],
    ['message', __('Message')],
    ['dish', __('Dish')],
    ['details', __('Details')],
  ])
  return usual.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1)
}

/** A field of which only the name, and perhaps the type, is known. */
export function defaultField(name: string, chosenType?: FormField['type']): FormField {
  const usual = USUAL.get(name)
  const type = chosenType ?? usual?.type ?? 'text'
  const words = name.replace(/[_-]+/g, ' ').replace(/^./u, (first) => first.toUpperCase())
  const maxLength = type === 'textarea' ? 10_000 : (usual?.maxLength ?? 300)
  return {
    name,
    type,
    label: usual ? null : words,
    required: false,
    options: [],
    maxLength,
    when: null,
  }
}

export const emptyForm = (name: string): Form => ({
  name,
  title: null,
  submit: null,
  thanks: null,
  fields: [],
})

export const builtInForms = (): Form[] => [
  {
    ...emptyForm(RECIPE_FORM),
    fields: ['name', 'subject', 'message'].map((it) => defaultField(it)),
  },
  {
    ...emptyForm('suggest'),
    fields: [
      { ...defaultField('dish'), required: true },
      defaultField('details'),
      defaultField('email'),
    ],
  },
  {
    ...emptyForm(COMMENT_FORM),
    fields: [defaultField('name'), { ...defaultField('message'), required: true }],
  },
]
