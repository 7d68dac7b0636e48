import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { messageOf, siteError } from '../../../common/problems.js'

const names = z.record(z.string(), z.string()).optional()
const schema = z.looseObject({ scripts: names, dependencies: names, devDependencies: names })

export type Manifest = z.output<typeof schema>

export const SCRIPTS = { start: 'parboil dev', build: 'parboil build' }

export const NEW_MANIFEST: Manifest = { name: 'recipe-blog', private: true }

export const asJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`

/** One of npm's files in a folder, if it is there. */
export function readJson<T extends object>(
  dir: string,
  file: string,
  shape: z.ZodType<T>,
): T | undefined {
  const path = join(dir, file)
  if (!existsSync(path)) return undefined
  const text = readFileSync(path, 'utf8').replace(/^\ufeff/, '')
  try {
    const data = JSON.parse(text)
    // The schema's result alone would have the keys in another order.
    return { ...data, ...shape.parse(data) }
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error)
    throw siteError(file, `This cannot be read (${cause}). Mend it, or move it away.`)
  }
}

export const readManifest = (siteDir: string): Manifest | undefined =>
  readJson(siteDir, 'package.json', schema)

export const dependenciesOf = (manifest?: Manifest): Record<string, string> => ({
  ...manifest?.devDependencies,
  ...manifest?.dependencies,
})

/** A manifest that depends on the packed Parboil at `path`. All else in it is kept. */
export function withParboil(manifest: Manifest, path: string): Manifest {
  const field = manifest.devDependencies?.parboil ? 'devDependencies' : 'dependencies'
  return {
    ...manifest,
    scripts: { ...manifest.scripts, ...SCRIPTS, ...manifest.scripts },
    [field]: { ...manifest[field], parboil: `file:${path}` },
  }
}
