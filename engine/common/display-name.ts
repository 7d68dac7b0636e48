import { packageRoot } from './package.js'
import { isInside, relativePath } from './paths.js'

/** How messages name a file: from the site's folder, or as `parboil/theme/...` if it is ours. */
export function displayName(siteDir: string, path: string): string {
  const isOurs =
    isInside(packageRoot, path) && !(isInside(siteDir, path) && isInside(packageRoot, siteDir))
  return isOurs ? `parboil/${relativePath(packageRoot, path)}` : relativePath(siteDir, path)
}
