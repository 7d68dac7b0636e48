import type { Problem } from '../../common/problems.js'
import type { Reference } from '../../content/recipe.js'
import { PICTURE } from '../../formats/markdown/targets.js'
import { SETTINGS_FILE } from '../../settings/settings.js'
import { referencesOf } from '../links/resolve-references.js'
import type { Destination, Referrer } from '../post.js'
import type { Site } from '../site.js'
import { listStaticFiles } from '../source/static-files.js'
import { largestOf } from './picture.js'
import type { Resizer } from './resizer.js'
import { survey, type Survey } from './survey.js'
import { thumbnailOf } from './thumbnail.js'

const PHOTO = /\.(jpe?g|png|webp|avif|hei[cf]|tiff?)$/i
const LOCATION_WARNING =
  'This photo says where it was taken, and static/ is published as it is. ' +
  'Move it to content/, where that is removed, or export it without its location.'

interface Use extends Reference {
  post: Referrer
  table: Referrer['links']
  source: string
  /** Names a part of an SVG. */
  fragment: string
}

/** The pictures that a post shows, and those that it links to outside static/. */
function usesIn(post: Referrer): Use[] {
  return referencesOf(post).flatMap((reference) => {
    const table = reference.isPicture ? post.pictures : post.links
    const { source, url = '' } = table[reference.target] ?? {}
    if (!source) return []
    const isWanted = reference.isPicture
      ? !/\.ico$/i.test(source)
      : PICTURE.test(source) && !source.startsWith('static/')
    const fragment = /#.*/s.exec(url)?.[0] ?? ''
    return isWanted ? [{ ...reference, post, table, source, fragment }] : []
  })
}

function staticPhotos(siteDir: string): string[] {
  try {
    const files = [...listStaticFiles(siteDir).keys()]
    return files.filter((file) => PHOTO.test(file)).map((file) => `static/${file}`)
  } catch {
    // Copying the folder reports this.
    return []
  }
}

const sourcesOf = (uses: Use[], { logo }: Site): Set<string> =>
  new Set([...uses.map(({ source }) => source), ...(logo?.source ? [logo.source] : [])])

/** Measures a site's pictures. Without a resizer, no variant is made. */
export function surveySite(site: Site, siteDir: string, resizer?: Resizer): Promise<Survey> {
  const sources = sourcesOf([...site.posts, site.widgets].flatMap(usesIn), site)
  return survey(siteDir, sources, new Set(staticPhotos(siteDir)), resizer?.receiverFor(site))
}

/**
 * Points a site's pictures at their variants, and takes the originals out of `site.media`. It runs
 * once, before any page is rendered. A damaged picture counts as missing.
 */
export function applySurvey(site: Site, { pictures, located }: Survey): Problem[] {
  const uses = [...site.posts, site.widgets].flatMap(usesIn)
  const sources = sourcesOf(uses, site)
  const logo = site.logo?.source
  const problems = [...located]
    .sort()
    .map((file): Problem => ({ level: 'warning', file, message: LOCATION_WARNING }))
  function lead(source: string, file: string, line?: number, fragment = ''): Destination | null {
    const picture = pictures.get(source)
    if (picture) {
      return { url: site.settings.basePath + largestOf(picture).file + fragment, source, picture }
    }
    const message = `The picture ${source} is damaged or cannot be read. Save it again as JPEG or PNG, or remove it here.`
    problems.push({ level: 'warning', file, line, message })
    return null
  }
  for (const { post, table, target, line, source, fragment } of uses) {
    table[target] = lead(source, post.file, line, fragment)
  }
  if (logo) site.logo = lead(logo, SETTINGS_FILE, site.settings.lines.logo)
  for (const post of site.posts) post.thumbnail = thumbnailOf(post)
  for (const [file, source] of site.media) if (sources.has(source)) site.media.delete(file)
  return problems
}
