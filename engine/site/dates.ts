const formats = new Map<string, Intl.DateTimeFormat>()

/** Formats `YYYY-MM-DD`, the same in every time zone. */
export function formatDay(
  day: string,
  language: string,
  options: Intl.DateTimeFormatOptions,
): string {
  const key = language + JSON.stringify(options)
  let format = formats.get(key)
  if (!format) {
    // Where the language is unknown, English stands in, and not whatever this machine speaks.
    formats.set(
      key,
      (format = new Intl.DateTimeFormat([language, 'en'], { ...options, timeZone: 'UTC' })),
    )
  }
  return format.format(new Date(day))
}
