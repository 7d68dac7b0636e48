import { isIPv6 } from 'node:net'

const MASK = '[hidden]'

const emailIn = (letters: string): RegExp =>
  new RegExp(
    String.raw`(?:"[^"\n]{1,64}"|[${letters}\d][${letters}\d.'_%+=&~-]{0,63})[@＠]` +
      String.raw`(?:[${letters}\d-]{1,63}\.){1,8}[${letters}]{2,63}`,
    'gu',
  )
/** Latin comes first, so that a sentence in a script without spaces survives around an address. */
const EMAILS = [String.raw`\p{Script=Latin}\p{M}`, String.raw`\p{L}\p{M}`].map(emailIn)
const IPV4 = /(?<!\d)(?:(?:25[0-5]|2[0-4]\d|[01]?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d?\d)(?!\d)/g
const LIKE_IPV6 = /(?<![\da-z])[\da-f]{0,4}(?::[\da-f]{0,4}){2,8}(?![\da-z])/gi
/** Controls but tab and line feed, what reverses text, and what is no character. */
const UNFIT = /(?![\t\n])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufeff\ufffd-\uffff]/gu

function maskIpv6(text: string): string {
  // A colon at either end may be the sentence's own.
  const address = text.replace(/^:(?!:)|(?<!:):$/g, '')
  return /\d/.test(address) && isIPv6(address) ? text.replace(address, MASK) : text
}

/** Text with line feeds for line ends, and no other controls than those and tabs. */
export function plainText(text: string): string {
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(UNFIT, '')
    .normalize('NFC')
    .trim()
}

/** A reader's words as they may be published: without email addresses, IP addresses or controls. */
export function publicText(text: string): string {
  return EMAILS.reduce((rest, email) => rest.replace(email, MASK), plainText(text))
    .replace(IPV4, MASK)
    .replace(LIKE_IPV6, maskIpv6)
}
