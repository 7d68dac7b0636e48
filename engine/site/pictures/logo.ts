import { posix } from 'node:path'
import type { Problem } from '../../common/problems.js'
import { PICTURE } from '../../formats/markdown/targets.js'
import { type Settings, SETTINGS_FILE } from '../../settings/settings.js'
import { urlOf } from '../addresses/urls.js'
import type { Media } from '../links/media.js'
import type { Destination } from '../post.js'
import type { SiteFiles } from '../source/site-files.js'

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
