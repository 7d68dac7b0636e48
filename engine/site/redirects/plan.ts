import type { Problem } from '../../common/problems.js'
import { decodeAddress } from '../../formats/markdown/targets.js'
import type { RedirectRule } from '../../settings/redirects.js'
import { SETTINGS_FILE } from '../../settings/settings.js'
import { pageClaims, pagelessAliasOf } from '../addresses/aliases.js'
import { FEED_FILE, fileOf, readAddress, urlOf, withoutPrefix } from '../addresses/urls.js'
import { oldestFirst } from '../order.js'
import type { Site } from '../site.js'
import { isMedia } from '../source/site-files.js'
import { destinationsOf } from './destinations.js'
import { applyPattern, keyOf, type Redirect, redirectFinder, starIn } from './match.js'
import { FULL, isPattern, MAX_HOPS, rulesOf, withFragmentOf } from './rules.js'

export interface ExactRedirect extends Redirect {
  /** The path of its refresh page, if it has one. */
  page?: string
  /** Whether one of `hostPatterns` says the same. */
  isImplied?: boolean
}

/** A site's aliases and `redirects`. Each leads straight to something that is published. */
export interface Redirects {
  exact: ExactRedirect[]
  patterns: Redirect[]
  /** The patterns for a static host, which checks no target. Some fit real pages too. */
  hostPatterns: (Redirect & { fitsPage: boolean })[]
}

/** Stands for what a build and `serve` add to the site's own pages and files. */
const ENGINE_PATHS = ['/api/feedback', '/assets/a.js', '/assets/a.css', '/assets/a.webp']

function aliasesOf({ redirects, posts, settings }: Site, problems: Problem[]): ExactRedirect[] {
  const owners = new Map<string, { file: string; url: string }>()
  for (const post of posts.filter(({ aliases }) => aliases.length > 0).sort(oldestFirst)) {
    for (const from of post.aliases.flatMap((alias) => pagelessAliasOf(alias, settings) ?? [])) {
      const owner = owners.get(from) ?? post
      owners.set(from, owner)
      if (owner === post) continue
      const message = `The alias "${from}" gets no redirect. ${owner.file} has it already. Remove one.`
      problems.push({ level: 'warning', file: post.file, message })
    }
  }
  return [
    ...[...redirects].map(([from, { url }]) => ({ from, to: url, page: from })),
    ...[...owners].map(([from, { url }]) => ({ from, to: url })),
  ]
}

/** Checks a site's redirects, once its pictures have their addresses. `others` are Eleventy's files. */
export function planRedirects(
  site: Site,
  problems: Problem[],
  others: Iterable<string> = [],
): Redirects {
  const { settings } = site
  const aliases = aliasesOf(site, problems)
  const plan: Redirects = { exact: [], patterns: [], hostPatterns: [] }
  if (settings.redirectRules.length === 0) return { ...plan, exact: aliases }

  const destinations = destinationsOf(site)
  const feed = urlOf(`/${FEED_FILE}`, settings)
  const served = [...destinations.all.values()].map((url) => readAddress(url, settings).path)
  const real = [...served, ...[...others].map((file) => `/${file}`), ...ENGINE_PATHS]
  const realKeys = new Set(real.map(keyOf))
  const taken = new Map(aliases.map(({ from, to }) => [keyOf(from), to]))
  const claimPage = pageClaims([...real, ...site.redirects.keys()].map(fileOf))
  const rules = rulesOf(settings)
  const findRule = redirectFinder({
    exact: [...aliases, ...rules.filter((it) => !isPattern(it))],
    patterns: rules.filter(isPattern),
  })

  /** The end of a chain of redirects. */
  function follow(to: string, hops = 0): { url: string } | { why: string } {
    if (FULL.test(to)) return { url: to }
    if (hops > MAX_HOPS)
      return { why: 'It leads round in a circle. Name a page as its new address.' }
    const { path, query } = readAddress(to, settings)
    const next = to.startsWith('/') ? findRule(path, query) : undefined
    if (!next || (next.names.length === 0 && realKeys.has(keyOf(path))))
      return destinations.find(to)
    return follow(withFragmentOf(to, next.to), hops + 1)
  }

  function add(from: string, to: string, wantsPage: boolean, isImplied = false): void {
    // Feed readers and <img> follow no refresh, and no file can stand for a query.
    const isFit = wantsPage && !to.endsWith('.xml') && !isMedia(from) && !from.includes('?')
    plan.exact.push({ from, to, isImplied, page: isFit ? claimPage(from) : undefined })
    taken.set(keyOf(from), to)
  }

  function addExact({ from, to }: Redirect): string | undefined {
    const end = follow(to)
    const isFeed = settings.origin && keyOf(from) === '/feed' && !('url' in end && end.url === feed)
    if (isFeed || realKeys.has(keyOf(from))) {
      return 'A page or file has that address, and stays there. Remove the one or the other.'
    }
    if ('why' in end) return end.why
    const rival = taken.get(keyOf(from))
    if (!rival) add(from, end.url, true)
    return rival && rival !== end.url ? `It leads to ${rival} already. Remove one.` : undefined
  }

  const fitsPage = (pattern: Redirect): boolean =>
    real.some((path) => applyPattern(pattern, path) !== undefined)

  function addPattern({ from, to }: Redirect): string | undefined {
    const end = follow(to)
    if ('why' in end) return end.why
    const pattern = { from, to: end.url }
    plan.patterns.push(pattern)
    plan.hostPatterns.push({ ...pattern, fitsPage: fitsPage(pattern) })
    return undefined
  }

  /** Turns `/blog/*: /*` into a redirect for each page and file, so that none leads nowhere. */
  function expand({ from, to }: Redirect, ends: [string, string][]): string | undefined {
    const [path = '', rest = ''] = to.split(/(?=[?#])(.*)/s)
    const { search, hash } = new URL(rest, 'http://localhost')
    const wanted = withoutPrefix(
      decodeAddress(path).normalize('NFC').replace(/^\/?/, '/'),
      settings,
    )
    const pattern = { from, to: urlOf(wanted, settings) + search + hash }
    const fits = fitsPage(pattern)
    const count = plan.exact.length
    let isWritten = false
    for (const [end, url] of ends) {
      const star = starIn(wanted, end) ?? starIn(wanted, end.replace(/\/$/, ''))
      if (star === undefined || end === '/404.html') continue
      const inQuery = String(new URLSearchParams({ '': star })).slice(1)
      const old = from.replace('*', () => (/\?.*\*/.test(from) ? inQuery : star))
      if (realKeys.has(keyOf(old)) || taken.has(keyOf(old))) continue
      const isImplied: boolean = !fits && url === urlOf(end, settings)
      isWritten ||= isImplied
      // Not every host reads a * that stands before the end.
      add(old, url + search + hash, site.routes.has(end), isImplied && from.endsWith('*'))
    }
    if (isWritten && from.endsWith('*')) plan.hostPatterns.push({ ...pattern, fitsPage: false })
    if (plan.exact.length > count) return undefined
    return `No page or file that is published has an address like ${to}. Correct that.`
  }

  function check({ from, line }: RedirectRule, why: string | undefined): void {
    const message = `"${from}" gets no redirect. ${why}`
    if (why) problems.push({ level: 'warning', file: SETTINGS_FILE, line, message })
  }
  for (const rule of rules) if (!isPattern(rule)) check(rule, addExact(rule))
  // These follow the setting's, as a host may read only so many.
  plan.exact = [...plan.exact, ...aliases]
  const moved = plan.exact.filter(({ from }) => !from.includes('?'))
  const ends = [...destinations.all, ...moved.map(({ from, to }): [string, string] => [from, to])]
  for (const rule of rules.filter(isPattern)) {
    const isOpen = !FULL.test(rule.to) && /^[^?#]*\*/.test(rule.to)
    check(rule, isOpen ? expand(rule, ends) : addPattern(rule))
  }
  return plan
}
