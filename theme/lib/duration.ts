import { getOption } from 'parboil'

/** A number in the site's language, with a unit of Intl's if one is given. */
export function amount(value: number, unit?: string): string {
  const options: Intl.NumberFormatOptions = unit ? { style: 'unit', unit } : {}
  return new Intl.NumberFormat([getOption('language'), 'en'], options).format(value)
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
