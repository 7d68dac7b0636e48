import { isRecord } from '../common/is-record.js'
import { nearMiss } from '../common/near-miss.js'
import { describe, type Report } from '../common/report.js'
import type { Yaml } from '../formats/data/yaml.js'
import type { ThemeHas } from './theme-strings.js'

/** A line under `redirects:`, as written. */
export interface RedirectRule {
  from: string
  to: string
  line?: number
}

const EXAMPLE = '"  /old-address/: /new-address/"'
const PATH_OR_URL = /^(\/|https?:\/\/)/i
/** Text that a reader chose must not become part of a host's name. */
const ANOTHER_SITE = /^https?:\/\/[^/?#*]+([/?#]|$)/i
const NO_PATH = /^(\/\/|[a-z][a-z\d+.-]*:)/i

const stars = (address: string): number => address.split('*').length - 1

function mistakeIn(from: string, to: string): string | undefined {
  if (!PATH_OR_URL.test(from)) return `Start the old address with a slash: /${from}`
  if (!to) return `Write the new address after it, like ${EXAMPLE}`
  if (/[\\\p{Cc}\p{Cs}]/u.test(from + to)) return 'An address cannot hold a \\ or a line break.'
  if (from.includes('#')) return 'Browsers do not send what follows a #. Leave that part out.'
  if (stars(from) > 1 || stars(to) > stars(from)) {
    return 'The old address can have one *, and only then can the new address have one.'
  }
  if (NO_PATH.test(to) && !(ANOTHER_SITE.test(to) && URL.canParse(to))) {
    return 'Write the new address like /soup/ or https://example.org/soup/'
  }
  return undefined
}

/** Reads `redirects:`, unless the site's theme does, and so has given the key a meaning. */
export function readRedirects(yaml: Yaml, themeHas: ThemeHas, report: Report): RedirectRule[] {
  const { redirects } = yaml.written
  for (const [key, value] of Object.entries(yaml.written)) {
    const hasPaths = isRecord(value) && Object.keys(value).some((it) => it.startsWith('/'))
    if (hasPaths && nearMiss(key, ['redirects']) && !themeHas(key)) {
      report.warn(yaml.lineOf([key]), `Parboil does not know "${key}". Did you mean "redirects"?`)
    }
  }
  if (!redirects || themeHas('redirects')) return []
  if (!isRecord(redirects)) {
    report.warn(
      yaml.lineOf(['redirects']),
      `"redirects" is ${describe(redirects)}, so nothing redirects. Follow it with indented lines, like ${EXAMPLE}`,
    )
    return []
  }
  return Object.entries(redirects).flatMap(([key, value]) => {
    const line = yaml.lineOf(['redirects', key])
    const from = key.trim()
    // This is how `_redirects` files spell it.
    const to = typeof value === 'string' ? value.trim().replace(':splat', '*') : ''
    const mistake = mistakeIn(from, to)
    if (mistake) report.warn(line, `${describe(from)} gets no redirect. ${mistake}`)
    return mistake ? [] : [{ from, to, line }]
  })
}
