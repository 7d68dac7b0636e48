import type { Form, FormValues } from '../../settings/forms/form.js'
import { groupBy } from '../../site/order.js'
import { Refusal } from './refusal.js'

/** Each becomes a column of the export. */
const MAX_FIELDS = 100
/** Names that no form of any age can give to a field. */
const RESERVED = /^(_|(recipe|rating|form-name)$)/

/** What was filled in under names that the form lacks, as on a page from before a rename. */
export function unknownFields(form: Form, entries: URLSearchParams): FormValues {
  const known = new Set(form.fields.map(({ name }) => name))
  const filled = [...entries].filter(
    ([name, text]) => text && !known.has(name) && !RESERVED.test(name),
  )
  const groups = groupBy(filled, ([name]) => [name])
  if (groups.size > MAX_FIELDS) {
    throw new Refusal('size', 'Your message is too long. Please shorten it and send it again.')
  }
  return Object.fromEntries(
    [...groups].map(([name, own]) => {
      const texts = own.map(([, text]) => text)
      return [name, texts.length > 1 ? texts : texts.join()]
    }),
  )
}
