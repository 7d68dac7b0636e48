import { inFile, ThemeError } from '../inline-template/theme-error.js'
import { escapeHtml } from '../common/escape.js'
import { context } from './context.js'
import { recorder } from './dependencies.js'

/** What the file that `addWebApp` names returns. */
export interface WebApp {
  /** Members of the web app manifest. Parboil adds `icons`, unless they are here. */
  manifest: Record<string, unknown>
  /** The picture to make icons from, as `getLogoUrl` or `getThemeFileUri` gives it. */
  icon?: string
  /** The service worker's source, like `components/lib/worker.ts`. */
  worker: string
  /** JSON that the worker gets as the constant `WORKER_DATA`. */
  data?: unknown
}

/** Unhashed, since browsers know an app and its worker by their addresses. */
export const MANIFEST_FILE = 'manifest.webmanifest'
export const WORKER_FILE = 'parboil-worker.js'

const DEPENDENCY = 'web app'
const recordUse = recorder<[name: string]>(DEPENDENCY, () => null)

/**
 * Makes the site installable, as the default export of `theme/{name}.ts` describes. Links this page
 * to the manifest, and returns the address of the service worker to register, or null in `dev`.
 */
export function addWebApp(name: string): string | null {
  const page = context()
  if (!page.theme.parts.has(name)) {
    throw new ThemeError(
      `addWebApp() finds no theme/${name}.ts. Give its path from inside theme/, without the ending.`,
    )
  }
  if (page.isDev) return null
  recordUse(page.dependencies, name)
  const { basePath } = page.site.settings
  page.manifestLink = `<link rel="manifest" href="${escapeHtml(basePath + MANIFEST_FILE)}">`
  return basePath + WORKER_FILE
}

/** The names that pages gave to `addWebApp`, from their dependencies. */
export function webAppsIn(pages: string[][]): string[] {
  const start = `["${DEPENDENCY}",`
  const uses = new Set(pages.flatMap((page) => page.filter((it) => it.startsWith(start))))
  return [...uses].map((use): string => JSON.parse(use)[1]).sort()
}

/** Runs a file that describes the app. */
export function describeWebApp(name: string): WebApp {
  const part = context().theme.parts.get(name)
  const describe = part?.load()
  const app: Partial<WebApp> | undefined = typeof describe === 'function' ? describe() : undefined
  if (typeof app?.worker === 'string' && app.manifest) {
    return { ...app, worker: app.worker, manifest: app.manifest }
  }
  throw new ThemeError(
    "This must describe the app: export default () => ({ manifest: { name: 'Soups' }, worker: 'components/lib/worker.ts' })",
    inFile(part?.file ?? name),
  )
}
