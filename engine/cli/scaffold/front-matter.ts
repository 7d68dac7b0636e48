import { stringify } from 'yaml'
import { clockIn } from '../../formats/time-zone.js'

/** A `title:` line that reads back as the same text, whatever is in it. */
export function titleLine(title: string): string {
  return stringify({ title: title.replace(/\s+/g, ' ').trim() }, { lineWidth: 0 }).trim()
}

/** A `date:` line with the day that it is in a zone. */
export const dateLine = (zone: string): string => `date: ${clockIn(zone, Date.now()).slice(0, 10)}`
