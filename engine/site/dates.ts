const formats = new Map<string, { format: Intl.DateTimeFormat; days: Map<string, string> }>()

/** Formats `YYYY-MM-DD`, the same in every time zone. Intl is slow, so each day is done once. */
export function formatDay(
  day: string,
  language: string,
  options: Intl.DateTimeFormatOptions,
): string {
  const key = language + JSON.stringify(options)
  let known = formats.get(key)
  if (!known) {
    // Where the language is unknown, English stands in, and not whatever this machine speaks.
    const format = new Intl.DateTimeFormat([language, 'en'], { ...options, timeZone: 'UTC' })
    formats.set(key, (known = { format, days: new Map() }))
  }
  const text = known.days.get(day) ?? known.format.format(new Date(day))
  known.days.set(day, text)
  return text
}
