import { nearMiss } from '../../common/near-miss.js'
import { builtInForms } from '../../settings/forms/built-in.js'
import { conditionsOf } from '../../settings/forms/condition.js'
import type { Condition, Form, FormField } from '../../settings/forms/form.js'
import { context } from '../context.js'
import { copyData, oncePerPage } from '../copies.js'

/** A form as a theme draws it. */
export interface ThemeForm extends Omit<Form, 'fields'> {
  /** `conditions` is all that must hold for a field to show, chained conditions included. */
  fields: (Omit<FormField, 'when'> & { conditions: Condition[] })[]
}

const themeFormOf = oncePerPage((form: Form): ThemeForm =>
  copyData({
    ...form,
    fields: form.fields.map((it) => ({ ...it, conditions: conditionsOf(form.fields, it) })),
  }),
)

/** A form by name. Null if it is switched off, and with a warning if there is no such form. */
export function getForm(name: string): ThemeForm | null {
  const { site, warn } = context()
  const { forms, feedback } = site.settings
  if (!feedback.enabled) return null
  const form = forms.find((it) => it.name === name)
  if (!form) {
    const meant = nearMiss(
      name,
      forms.map((it) => it.name),
    )
    const fix = meant ? `Did you mean "${meant}"?` : 'Add it under forms: in content/site.yml.'
    // A built-in form can be missing only because site.yml switched it off.
    if (!builtInForms().some((it) => it.name === name)) warn(`There is no form "${name}". ${fix}`)
    return null
  }
  return themeFormOf(form)
}
