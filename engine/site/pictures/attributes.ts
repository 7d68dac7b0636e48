import { escapeHtml } from '../../common/escape.js'
import { columnSizes, largestOf, type Picture, srcsetOf } from './picture.js'

const pixels = (value = ''): number => Number(/^\s*(\d+)(?:px)?\s*$/.exec(value)?.[1] ?? 0)

/** The attributes that an `<img>` in a body needs beside those that its author wrote. */
export function addedAttributes(
  written: Map<string, string>,
  picture: Picture,
  isMain: boolean,
  basePath: string,
): string {
  const largest = largestOf(picture)
  const ratio = picture.width / picture.height
  const width = pixels(written.get('width')) || Math.round(pixels(written.get('height')) * ratio)
  // A size like 50% leaves the other side to the browser.
  const size = width
    ? { width, height: Math.max(1, Math.round(width / ratio)) }
    : written.has('width') || written.has('height')
      ? {}
      : { width: largest.width, height: largest.height }
  const srcset = written.has('srcset') ? null : srcsetOf(picture, basePath)
  const wanted = {
    ...(srcset ? { srcset, sizes: columnSizes(width || largest.width) } : {}),
    ...size,
    ...(isMain ? { fetchpriority: 'high' } : { loading: 'lazy' }),
  }
  return Object.entries(wanted)
    .filter(([name]) => !written.has(name))
    .map(([name, value]) => ` ${name}="${escapeHtml(String(value))}"`)
    .join('')
}
