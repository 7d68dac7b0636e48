/** One line for each value inside `value`, like `.forms.contact.title = "Write to me"`. */
function linesOf(value, path = '') {
  if (value === null || typeof value !== 'object') return [`${path} = ${JSON.stringify(value)}`]
  const inside = Object.entries(value).flatMap(([key, item]) => {
    if (!Array.isArray(value)) return linesOf(item, `${path}.${key}`)
    return linesOf(item, typeof item === 'object' ? `${path}.${item?.name ?? key}` : `${path}[]`)
  })
  return [path, ...inside]
}

/** What `promised` has and `present` lacks or has changed. Added keys and list items are fine. */
export function missing(promised, present) {
  const lines = new Set(linesOf(present))
  return linesOf(promised).filter((line) => !lines.has(line))
}
