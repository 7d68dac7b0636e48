import type { Problem } from '../../common/problems.js'
import { isWindowsName, windowsName } from '../../formats/windows-names.js'
import type { Archive } from './archives.js'

/** Changed only where it cannot be built, so that an address such as /tag/con/ stays elsewhere. */
export const buildableName = (name: string): string =>
  process.platform === 'win32' ? windowsName(name) : name

function usualName(name: string): string {
  const usual = name.replace(/-(?=\.|$)/g, '')
  return !isWindowsName(usual) && buildableName(usual) === name ? usual : name
}

/** Warns of each address that differs from the one that other systems build. */
export function warnOfWindowsPaths(
  posts: { path: string; file: string }[],
  archives: Map<string, Archive>,
  problems: Problem[],
): void {
  function check(path: string, [file = '']: Iterable<string>): void {
    const usual = path.split('/').map(usualName).join('/')
    if (usual === path) return
    const message =
      `Windows does not allow the name in ${usual}, so that page is at ${path} when built here. ` +
      'For one address on every system, change the slug, term or permalink that it comes from.'
    problems.push({ level: 'warning', file, message })
  }
  if (process.platform !== 'win32') return
  for (const { path, file } of posts) check(path, [file])
  for (const [path, { files }] of archives) check(path, files)
}
