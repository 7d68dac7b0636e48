import { entriesOf } from './vocabulary/words.js'

const SIZES: Record<string, number> = {
  second: 1,
  minute: 60,
  hour: 3600,
  day: 86400,
  week: 604800,
}

/** The seconds in each unit of time that a section of the language files names. */
export function secondsIn(section: 'times' | 'shortTimes'): [string, number][] {
  return entriesOf(section).flatMap(({ name, spellings }) => {
    const seconds = SIZES[name]
    return seconds ? spellings.map((word): [string, number] => [word, seconds]) : []
  })
}
