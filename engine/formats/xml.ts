import { escapeHtml } from '../common/escape.js'

/** XML 1.0 cannot hold these at all, not even escaped. */
const ILLEGAL = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

export const xmlText = (text: string): string =>
  escapeHtml(text.replace(ILLEGAL, '')).replaceAll("'", '&#39;')

/** An element that holds text, or nothing if there is no text. */
export const element = (name: string, text: string | null | undefined): string =>
  text ? `<${name}>${xmlText(text)}</${name}>` : ''

export const xmlDocument = (lines: string[]): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${lines.filter(Boolean).join('\n')}\n`
