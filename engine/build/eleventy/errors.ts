import { codeOf, messageOf, siteError, SiteError } from '../../common/problems.js'

/** Eleventy wraps errors in its own. This lists them from the outside in. */
function causes(error: unknown): unknown[] {
  if (error instanceof SiteError || !(error instanceof Error)) return [error]
  const inner = 'originalError' in error ? error.originalError : error.cause
  return inner ? [error, ...causes(inner)] : [error]
}

export const fullMessageOf = (error: unknown): string =>
  [...new Set(causes(error).map(messageOf))].join(' ').replace(/\s+/g, ' ')

/** What else goes wrong under a site's own configuration is reported against that file. */
export function explain(error: unknown, siteConfig: string | undefined): unknown {
  const cause = causes(error).at(-1)
  if (!siteConfig || cause instanceof SiteError) return cause
  const fix = codeOf(cause)?.endsWith('MODULE_NOT_FOUND')
    ? "Install that package in the site's folder, with npm install."
    : 'Correct this file, or the plugin or template that is named.'
  const named = fullMessageOf(error).replace(/\.parboil-[\da-f-]+\.mjs/g, siteConfig)
  return siteError(siteConfig, `${named.replace(/\.$/, '')}. ${fix}`)
}
