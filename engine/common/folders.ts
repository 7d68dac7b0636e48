import { join } from 'node:path'

/** What a theme is made of. A site's own files there are laid over its parent theme's. */
export const THEME_FOLDERS = ['theme', 'components', 'providers']

/** The paths of those folders in some sites or themes. */
export const themeFoldersOf = (roots: string[]): string[] =>
  roots.flatMap((root) => THEME_FOLDERS.map((folder) => join(root, folder)))

/** Where pictures and downloads may lie that are published only if a post refers to them. */
export const MEDIA_FOLDERS = ['content', 'images', 'assets', 'attachments']

/** The folders in which every file is Parboil's to read. */
export const SOURCE_FOLDERS = ['content', 'static', ...THEME_FOLDERS]

/** The folders of a site that tools write to. */
export const WORKING_FOLDERS = ['data', '.cache', '.git', 'node_modules']

/** Where a site is built, unless `--out` says otherwise. */
export const OUT_FOLDER = '_site'

/** In the output. Each file there has a hash of its content in its name, so it never goes stale. */
export const ASSET_FOLDER = 'assets/parboil/'
