import { lstatSync } from 'node:fs'
import { isAbsolute, relative, sep } from 'node:path'

/** The way from a folder to a path, with forward slashes on every system. */
export const relativePath = (folder: string, path: string): string =>
  relative(folder, path).replaceAll(sep, '/')

/** Whether a path is the folder or lies below it. It goes by names, and follows no link. */
export function isInside(folder: string, path: string): boolean {
  const way = relativePath(folder, path)
  return !isAbsolute(way) && way.split('/')[0] !== '..'
}

/** True also for a link that leads nowhere. */
export const exists = (path: string): boolean =>
  lstatSync(path, { throwIfNoEntry: false }) !== undefined
