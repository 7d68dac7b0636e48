import { getOption } from 'parboil'

const formats = new Map<string, Intl.NumberFormat>()

/** A number in the site's language, with a unit of Intl's if one is given. */
export function amount(value: number, unit?: string): string {
  const language = getOption('language')
  const key = `${language} ${unit}`
  const format =
    formats.get(key) ?? new Intl.NumberFormat([language, 'en'], unit ? { style: 'unit', unit } : {})
  formats.set(key, format)
  return format.format(value)
}

/** `75` gives "1 hr 15 min", in the site's language. */
export function duration(minutes: number): string {
  if (minutes > 0 && minutes < 1) return amount(Math.round(minutes * 60), 'second')
  const whole = Math.round(minutes)
  const [hours, rest] = [Math.floor(whole / 60), whole % 60]
  return [hours && amount(hours, 'hour'), (rest || !hours) && amount(rest, 'minute')]
    .filter(Boolean)
    .join(' ')
}
