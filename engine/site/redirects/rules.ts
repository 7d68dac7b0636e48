import type { RedirectRule } from '../../settings/redirects.js'
import type { Settings } from '../../settings/settings.js'
import { readAddress } from '../addresses/urls.js'
import { addressOf, type Redirect, redirectFinder } from './match.js'

export const FULL = /^https?:\/\//i
export const MAX_HOPS = 50

export const isPattern = ({ from }: Redirect): boolean => from.includes('*')

/** A browser keeps the `#` part of an address, unless the new one has its own. */
export const withFragmentOf = (old: string, to: string): string =>
  to.includes('#') ? to : to + (/#.*/.exec(old) ?? '')

/** A target on this site loses its host, so that it is checked like any other. */
function targetOf(to: string, { origin, basePath }: Settings): string {
  if (!FULL.test(to)) return to
  const { href } = new URL(to)
  return origin && href.startsWith(origin + basePath) ? href.slice(origin.length) : href
}

/** The setting `redirects`, spelled as `redirectFinder` takes it. */
export function rulesOf(settings: Settings): RedirectRule[] {
  return settings.redirectRules.map(({ from, to, line }) => {
    const { path, query } = readAddress(from, settings)
    return { from: addressOf(path, query), to: targetOf(to, settings), line }
  })
}

/**
 * Makes a function that lists the addresses that `redirects` sends a link through. A pattern that
 * sends everything to one place does not count, as it would hide each mistyped link.
 */
export function linkFollower(settings: Settings): (link: string) => string[] {
  const rules = rulesOf(settings)
  const find = redirectFinder({
    exact: rules.filter((it) => !isPattern(it)),
    patterns: rules.filter(({ to }) => to.includes('*')),
  })
  return function follow(link, hops = 0): string[] {
    const { path, query } = readAddress(link, settings)
    const next = link.startsWith('/') && hops <= MAX_HOPS && find(path, query)
    if (!next) return []
    const to = withFragmentOf(link, next.to)
    return [to, ...follow(to, hops + 1)]
  }
}
