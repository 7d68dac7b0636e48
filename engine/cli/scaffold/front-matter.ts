import { stringify } from 'yaml'

/** A `title:` line that reads back as the same text, whatever is in it. */
export function titleLine(title: string): string {
  return stringify({ title: title.replace(/\s+/g, ' ').trim() }, { lineWidth: 0 }).trim()
}

/** A `date:` line with the day that it is on this computer. */
export function dateLine(): string {
  const now = new Date()
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000)
  return `date: ${local.toISOString().slice(0, 10)}`
}
