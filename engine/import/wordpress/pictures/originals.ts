import { decodeAddress } from '../../../formats/markdown/targets.js'
import { isMedia } from '../../../site/source/site-files.js'
import type { ExportIndex } from '../wxr/export-index.js'
import { bareHost, webAddress } from '../wxr/old-site.js'

/** A picture or other file of the old site. */
export interface Upload {
  /** The path of its original within the uploads folder. */
  name: string
  /** Its versions, the best first. */
  versions: { name: string; url: URL }[]
}

const ENDING = /(?=\.\w+$)/
const SIZE = /-\d+x\d+(?=\.\w+$)/
const EDIT = /-(scaled|rotated)(?=\.\w+$)/

function nameOf(path: string): string {
  const inside = /\/(?:uploads|files)\/(.+)$/.exec(path)?.[1] ?? path.slice(1)
  return decodeAddress(inside).normalize('NFC')
}

/** The hosts of the old site and its attachments. */
export function hostsOf({ home, attachments }: ExportIndex): Set<string> {
  const urls = [home, ...[...attachments.values()].map(({ url }) => webAddress(url, home))]
  return new Set(urls.flatMap((url) => url?.host ?? []))
}

/** Makes a function that tells which of the old site's files an address means, if any. */
export function uploadFinder(survey: ExportIndex): (url: URL) => Upload | null {
  const hosts = hostsOf(survey)
  const attached = new Set(
    [...survey.attachments.values()].map(({ url }) =>
      nameOf(webAddress(url, survey.home)?.pathname ?? ''),
    ),
  )
  return (written) => {
    // Jetpack serves a site's pictures as i0.wp.com/example.com/….
    const url = /^i\d\.wp\.com$/.test(written.host)
      ? webAddress(`https:/${written.pathname}`)
      : written
    const host = url && [url.host, bareHost(url), `www.${url.host}`].find((it) => hosts.has(it))
    if (!url || !host || !isMedia(url.pathname)) return null
    const path = url.pathname
    // An upload's own name may end in what looks like a size.
    const whole = attached.has(nameOf(path)) ? path : path.replace(SIZE, '')
    const original = whole.replace(EDIT, '')
    const scaled = original.replace(ENDING, '-scaled')
    const paths = [original, ...(attached.has(nameOf(scaled)) ? [scaled] : []), whole, path]
    const protocol = host === survey.home?.host ? survey.home.protocol : url.protocol
    const versions = [...new Set(paths)].map((it) => ({
      name: nameOf(it),
      url: new URL(`${protocol}//${host}${it}`),
    }))
    return { name: nameOf(original), versions }
  }
}
