import type { CompiledTheme } from '../bundler/compile-theme.js'
import { shortHash } from '../common/hash.js'
import { memoize } from '../common/memoize.js'
import { engineVersion, packageRoot } from '../common/package.js'
import { relativePath } from '../common/paths.js'
import type { Entry } from '../content/entry.js'
import { bodyDependency, Renderer } from '../render/renderer.js'
import type { Route } from '../site/addresses/routes.js'
import type { SitePost } from '../site/post.js'
import { subRecipesOf } from '../site/recipe.js'
import type { Site } from '../site/site.js'
import type { SiteSource } from '../site/source/load.js'
import { headOf } from '../site/source/parsed-file.js'
import type { TermArchive } from '../site/terms.js'

/** A hash of all that went into a page, given its dependencies. */
export type PageKey = (route: Route, dependencies: string[]) => string

type Added = Exclude<keyof SitePost, keyof Entry> | 'id' | 'slug'

/** All of a post that does not follow from its entry and the settings. The type keeps it complete. */
function placeOf(post: SitePost): Record<Added, unknown> {
  const { id, slug, path, url, parent, formerIds, links, pictures, thumbnail, reviews } = post
  return { id, slug, path, url, parent, formerIds, links, pictures, thumbnail, reviews }
}

/** A hash of the engine, the theme's code and stylesheets, and what `Intl` takes from the machine. */
function themeKey({ server, assets, styles }: CompiledTheme): string {
  const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions()
  // A warning that is kept with its page names a line, which the source map gives.
  // Both name files by the way from the site to the package, which changes when either moves.
  const way = `${relativePath(server.siteDir, packageRoot)}/`
  const bundle = [server.code, server.map].map((text) => shortHash(text.replaceAll(way, '\0')))
  const code = [
    bundle,
    [...assets.keys()].sort(),
    Object.values(styles).map((it) => [...it].sort()),
  ]
  return shortHash(JSON.stringify([engineVersion(), locale, timeZone, code]))
}

export function pageKeys(
  site: Site,
  { content, parseKey }: SiteSource,
  renderer: Renderer,
  theme: CompiledTheme,
): PageKey {
  const heads = new Map(content.map(({ file, head }) => [file, head]))
  const bodies = new Map(
    content.map((it) => [bodyDependency(it.file), it.hash + (headOf(it).reads?.seen ?? '')]),
  )
  const ofTerm = memoize(({ term }: TermArchive) => shortHash(JSON.stringify(term)))
  const own = memoize((post: SitePost) => {
    const terms = Object.keys(post.terms).map((taxonomy) =>
      site.terms.of(post, taxonomy).map(ofTerm),
    )
    const parts = site.subRecipes.get(post.id)?.map((it) => (typeof it === 'string' ? it : it.id))
    return shortHash(
      JSON.stringify([
        shortHash(heads.get(post.file) ?? ''),
        placeOf(post),
        terms,
        parts,
        site.byParent.has(post.id),
      ]),
    )
  })
  const ofPost = memoize((post: SitePost): string =>
    site.subRecipes.has(post.id) ? [post, ...subRecipesOf(site, post)].map(own).join() : own(post),
  )

  const posts = new Set<object>(site.posts)
  const isPost = (value: object): value is SitePost => posts.has(value)
  function textOf(value: unknown): string {
    if (typeof value !== 'object' || value === null) return String(JSON.stringify(value))
    if (Array.isArray(value)) return `[${value.map(textOf).join()}]`
    return isPost(value)
      ? ofPost(value)
      : `{${Object.keys(value).join()}:${textOf(Object.values(value))}}`
  }
  const valueOf = memoize((dependency: string) => {
    const text = textOf(renderer.read(site, dependency))
    return text.length > 200 ? shortHash(text) : text
  })
  const shared = shortHash(
    JSON.stringify([
      themeKey(theme),
      site.settings,
      [...site.menus],
      site.logo,
      site.widgets,
      parseKey,
    ]),
  )
  return (route, dependencies) =>
    shortHash(
      shared + textOf(route) + dependencies.map((it) => bodies.get(it) ?? valueOf(it)).join(),
    )
}
