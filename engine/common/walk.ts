import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'

/** The files below a folder, sorted, with forward slashes. Links are followed, but not in circles. */
export function walk(dir: string, skip: (name: string) => boolean): string[] {
  const files: string[] = []
  function visit(folder: string, prefix: string, above: string[]): void {
    const real = realpathSync(folder)
    if (above.includes(real)) return
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (skip(entry.name)) continue
      if (entry.isFile()) {
        files.push(prefix + entry.name)
        continue
      }
      const path = join(folder, entry.name)
      const kind = entry.isSymbolicLink() && existsSync(path) ? statSync(path) : entry
      if (kind?.isDirectory()) visit(path, `${prefix}${entry.name}/`, [...above, real])
      else if (kind?.isFile()) files.push(prefix + entry.name)
    }
  }
  if (statSync(dir, { throwIfNoEntry: false })?.isDirectory()) visit(dir, '', [])
  return files.sort()
}

export const isHidden = (name: string): boolean => name.startsWith('.') || name === 'node_modules'

/** A folder that cannot be opened counts as empty. Whatever needs its files reports that. */
export function readable(list: () => string[]): string[] {
  try {
    return list()
  } catch {
    return []
  }
}
