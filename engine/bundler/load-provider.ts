import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { compileFunction } from 'node:vm'
import { messageOf, SiteError, siteError } from '../common/problems.js'
import type { ContentSource } from '../site/source/read-content.js'

/** Makes a replacement. It is given the default, so that it can add to it. */
export type Provider<T> = (site: { siteDir: string; builtIn: T }) => T | Promise<T>

/** The default export of a site's `providers/content.ts`. */
export type ContentProvider = Provider<ContentSource>

/** Runs a TypeScript module afresh. Its packages come from the site's own node_modules. */
async function defaultExport<T>(siteDir: string, file: string): Promise<Provider<T> | undefined> {
  const { bundle } = await import('./bundle.js')
  const { outputFiles } = await bundle(siteDir, {
    entryPoints: [file],
    format: 'cjs',
    platform: 'node',
    packages: 'external',
  })
  const module: { exports: { default?: Provider<T> } } = { exports: {} }
  const run = compileFunction(outputFiles[0]?.text ?? '', ['module', 'require'], { filename: file })
  run(module, createRequire(join(siteDir, file)))
  return module.exports.default
}

/** The site's replacement for `builtIn` in `providers/NAME.ts`, if it has one. */
export async function loadProvider<T extends object>(
  siteDir: string,
  name: string,
  builtIn: T,
  methods: (keyof T & string)[],
): Promise<T> {
  const file = ['ts', 'js']
    .map((it) => `providers/${name}.${it}`)
    .find((it) => existsSync(join(siteDir, it)))
  if (!file) return builtIn
  const blamed = (error: unknown): never => {
    throw error instanceof SiteError ? error : siteError(file, `This failed: ${messageOf(error)}`)
  }
  const provider = await defaultExport<T>(siteDir, file).catch(blamed)
  const made = await (async () =>
    typeof provider === 'function' && provider({ siteDir, builtIn }))().catch(blamed)
  if (!made || methods.some((method) => typeof made[method] !== 'function')) {
    const shape = `({ builtIn }) => ({ ${methods.join(', ')} })`
    throw siteError(
      file,
      `This must default-export a function that returns these methods: ${shape}`,
    )
  }
  // Whatever goes wrong in one of its methods is reported against its file.
  const guarded = methods.map((method) => {
    const call = async (args: unknown[]): Promise<unknown> => {
      const run = made[method]
      return typeof run === 'function' ? run.apply(made, args) : undefined
    }
    return [method, (...args: unknown[]) => call(args).catch(blamed)]
  })
  return { ...builtIn, ...Object.fromEntries(guarded) }
}

export const loadContentProvider: ContentProvider = ({ siteDir, builtIn }) =>
  loadProvider(siteDir, 'content', builtIn, ['list', 'read'])
