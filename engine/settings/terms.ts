import { isRecord } from '../common/is-record.js'
import type { Report } from '../common/report.js'
import type { Yaml } from '../formats/data/yaml.js'
import { decodeAddress } from '../formats/markdown/targets.js'
import type { ThemeHas } from './theme-strings.js'

/** What `terms:` says of one term. Either text may be empty. */
export interface TermDetails {
  taxonomy: string
  name: string
  slug: string
  description: string
  line?: number
}

const BUILT_IN = ['category', 'tag', 'cuisine', 'author']
export const TERM_SLUG = /^[\p{L}\p{M}\p{N}\p{So}_-]+$/u

const isDetails = (details: unknown): details is Record<string, unknown> =>
  isRecord(details) &&
  Object.entries(details).every(
    ([key, value]) =>
      /^(slug|description)$/.test(key) && (value === null || typeof value === 'string'),
  )

/** Reads `terms:`. A site may have a key of its own by that name, with anything else in it. */
export function readTermDetails(
  yaml: Yaml,
  taxonomies: string[],
  themeHas: ThemeHas,
  report: Report,
): TermDetails[] {
  const { terms } = yaml.written
  // A class="terms" must not cost a site its slugs, so only a call like getOption('terms') does.
  if (!isRecord(terms) || themeHas('terms', '(')) return []
  const known = [...new Set([...BUILT_IN, ...taxonomies])]
  function warn(path: string[], message: string): [] {
    if (!themeHas('terms')) report.warn(yaml.lineOf(['terms', ...path]), message)
    return []
  }
  return Object.entries(terms).flatMap(([taxonomy, byName]) => {
    if (!isRecord(byName)) return []
    if (!known.includes(taxonomy)) {
      if (!Object.values(byName).some(isDetails)) return []
      return warn([taxonomy], `"${taxonomy}" is no taxonomy. Write one of ${known.join(', ')}.`)
    }
    return Object.entries(byName).flatMap(([name, details]) => {
      const path = [taxonomy, name]
      if (!isDetails(details)) {
        const example = `${name}: { slug: mains, description: "For dinner." }`
        return warn(path, `A term can have a slug and a description, like ${example}`)
      }
      const slug = decodeAddress(String(details.slug ?? '').trim()).normalize('NFC')
      if (slug && !TERM_SLUG.test(slug)) {
        return warn(path, `The slug "${slug}" may have only letters, digits, - and _.`)
      }
      const description = String(details.description ?? '').trim()
      return [{ taxonomy, name, slug, description, line: yaml.lineOf(['terms', ...path]) }]
    })
  })
}
