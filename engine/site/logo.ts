import { posix } from 'node:path'
import { SETTINGS_FILE, type Settings } from '../content/settings.js'
import { PICTURE } from '../content/targets.js'
import type { Problem } from '../problems.js'
import type { Media } from './media.js'
import type { Destination } from './post.js'
import type { SiteFiles } from './site-files.js'
import { urlOf } from './urls.js'

/** Publishes the picture that `logo` names, and gives its address. */
export function publishLogo(
  settings: Settings,
  files: SiteFiles,
  media: Media,
  problems: Problem[],
): Destination | null {
  const { logo, lines } = settings
  if (!logo) return null
  const source = ['static', 'content', '.']
    .map((folder) => files.at(posix.join(folder, logo.replaceAll('\\', '/'))))
    .find((file) => file && PICTURE.test(file))
  if (source) return { url: urlOf(media.publish(source), settings), source }
  const message = `The logo "${logo}" is not a picture in static/ or content/. Put it there, and write its name, like logo: logo.svg.`
  problems.push({ level: 'warning', file: SETTINGS_FILE, line: lines.logo, message })
  return null
}
