import type { Condition, FormField, FormValues } from './form.js'

function passes(condition: Condition, answer: string): boolean {
  if (condition.test === 'set') return true
  if (condition.test === '=' || condition.test === '!=') return answer === condition.value
  const gap = Number(answer) - Number(condition.value)
  return { '<': gap < 0, '<=': gap <= 0, '>': gap > 0, '>=': gap >= 0 }[condition.test]
}

/** Whether every condition holds. None holds for an unanswered field, or for a rating of 0. */
export function conditionsHold(conditions: Condition[], values: FormValues): boolean {
  return conditions.every((condition) => {
    const answers = [values[condition.field] ?? []]
      .flat()
      .map((answer) => answer.trim())
      .filter((answer) => answer && !(condition.field === 'rating' && answer === '0'))
    const matches = answers.some((answer) => passes(condition, answer))
    return answers.length > 0 && matches !== (condition.test === '!=')
  })
}

/** A field's condition, then that of the field which it names, and so on. A circle ends it. */
export function conditionsOf(fields: FormField[], field: FormField): Condition[] {
  const chain: Condition[] = []
  let when = field.when
  while (when && !chain.includes(when)) {
    chain.push(when)
    const name: string = when.field
    when = fields.find((other) => other.name === name)?.when ?? null
  }
  return chain
}
