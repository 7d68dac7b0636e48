import type { EleventyConfig } from '@11ty/eleventy'
import { siteError } from '../../common/problems.js'
import { loadSettings } from '../../settings/settings.js'
import { isOurs } from './collections.js'

/** Eleventy's HTML base plugin adds `pathPrefix` to addresses at this priority. Higher runs first. */
const BASE_PRIORITY = -2

const prefixOf = ({ pathPrefix }: EleventyConfig): string =>
  new URL(`/${pathPrefix}/`.replace(/\/+/g, '/'), 'http://localhost').pathname

/** Scripts and fetches get their prefix from site.yml alone, so the two settings must agree. */
export function checkPrefix(config: EleventyConfig, siteDir: string): void {
  const prefix = prefixOf(config)
  if (prefix === '/') return
  const { basePath, origin } = loadSettings(siteDir).settings
  if (prefix === basePath) return
  const message =
    `Eleventy's pathPrefix is ${prefix}, but the path in "url" is ${basePath}. ` +
    `Make them the same: url: ${origin || 'https://example.com'}${prefix}`
  throw Object.assign(siteError('content/site.yml', message), { stack: '' })
}

/** Our addresses have the prefix already, so this takes off any that the base plugin adds. */
export function prefixOnce(config: EleventyConfig): void {
  const prefix = prefixOf(config)
  if (prefix === '/') return
  const enabled = ({ inputPath }: { inputPath?: string }): boolean =>
    isOurs(inputPath) && Boolean(config.getFilter('htmlBaseUrl'))
  let before = ''
  const remember = (url: string): string => (before = url)
  // A feed asks for full addresses, so an origin that was added stays.
  const restore = (url: string): string =>
    before.startsWith(prefix) ? (URL.canParse(url) ? new URL(url).origin : '') + before : url
  const { htmlTransformer } = config
  htmlTransformer.addUrlTransform('html', remember, { priority: BASE_PRIORITY + 0.5, enabled })
  htmlTransformer.addUrlTransform('html', restore, { priority: BASE_PRIORITY - 0.5, enabled })
}
