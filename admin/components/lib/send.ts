import type { Notice, Opened } from '../../theme/lib/screen.js'
import type { Unsaved } from './unsaved.js'

export interface Answer {
  notices?: Notice[]
  opened?: Opened
  /** The file as it is on disk, if that is not what the text started from. */
  conflict?: Unsaved
  /** Of a photo that was added, for a link in Markdown. */
  target?: string
}

const NO_ANSWER = 'Parboil did not answer, so nothing was saved. Start it again, then try again.'

export async function send(url: string, body: URLSearchParams | File): Promise<Answer> {
  try {
    const headers = { accept: 'application/json' }
    return await (await fetch(url, { method: 'POST', headers, body })).json()
  } catch {
    return { notices: [{ text: NO_ANSWER, isError: true }] }
  }
}
