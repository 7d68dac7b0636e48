import { ASSET_FOLDER } from '../../common/folders.js'

/** What is known of a picture's file. The names of its variants follow from this alone. */
export interface Picture {
  /** Of the file's content, and of the way that variants are made. */
  hash: string
  /** `svg`, `bmp` and `png` (which is animated) are formats that are not resized. */
  kind: 'still' | 'animated' | 'svg' | 'bmp' | 'png'
  /** As shown, so after any rotation. */
  width: number
  height: number
}

export type Shape = Omit<Picture, 'hash'>

/** A file that is published for a picture. */
export interface Variant {
  /** Its path in the output. */
  file: string
  format: 'webp' | 'jpeg' | 'original'
  width: number
  height: number
}

/** Raise this when variants come out differently, since browsers keep each name for ever. */
export const VARIANTS_VERSION = 3

const SMALLER_WIDTHS = [400, 800]
const FULL_WIDTH = 1400
const SOCIAL_WIDTH = 1200
/** A variant this close in width to the largest would save too little. */
const TOO_CLOSE = 0.8
/** The most that WebP can hold. */
const MAX_HEIGHT = 16383

function variant(picture: Picture, format: 'webp' | 'jpeg', wanted: number): Variant {
  const ratio = picture.width / picture.height
  const own = picture.kind === 'svg' ? Infinity : picture.width
  const width = Math.max(1, Math.min(wanted, own, Math.floor(MAX_HEIGHT * ratio)))
  const file = `${ASSET_FOLDER}${picture.hash}-${width}.${format === 'jpeg' ? 'jpg' : format}`
  return { file, format, width, height: Math.max(1, Math.round(width / ratio)) }
}

export function largestOf(picture: Picture): Variant {
  const { hash, kind, width, height } = picture
  if (kind === 'still' || kind === 'animated') return variant(picture, 'webp', FULL_WIDTH)
  return { file: `${ASSET_FOLDER}${hash}.${kind}`, format: 'original', width, height }
}

/** What a browser chooses from, the smallest first. */
export function choicesOf(picture: Picture): Variant[] {
  const largest = largestOf(picture)
  if (picture.kind !== 'still') return [largest]
  const widths = SMALLER_WIDTHS.filter((width) => width < largest.width * TOO_CLOSE)
  return [...widths.map((width) => variant(picture, 'webp', width)), largest]
}

/** For link previews and search engines, not all of which read WebP or SVG. */
export function socialOf(picture: Picture): Variant {
  return picture.kind === 'bmp' ? largestOf(picture) : variant(picture, 'jpeg', SOCIAL_WIDTH)
}

/** Null if there is nothing to choose from. */
export function srcsetOf(picture: Picture, basePath: string): string | null {
  const choices = choicesOf(picture)
  if (choices.length === 1) return null
  return choices.map(({ file, width }) => `${basePath}${file} ${width}w`).join(', ')
}

/** The `sizes` of a picture in a column of text, which is taken to be at most 800 pixels wide. */
export function columnSizes(width: number): string {
  const shown = Math.min(width, 800)
  return `(min-width: ${shown}px) ${shown}px, 100vw`
}
