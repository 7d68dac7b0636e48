import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { stringify } from 'yaml'
import { packageRoot } from '../../common/package.js'
import { printable, siteError } from '../../common/problems.js'
import { isHidden, readable, walk } from '../../common/walk.js'
import { readDictionary, THEME_LANGUAGES } from '../../settings/languages/load.js'
import { loadSettings } from '../../settings/settings.js'
import { chooseTheme } from './choose-theme.js'
import type { Files, Scaffold } from './create-files.js'
import { codeName } from './theme.js'

const STARTER = join(packageRoot, 'starter')

function manifest(name: string): string {
  const fields = {
    name: name.includes('parboil') ? name : `parboil-theme-${name}`,
    version: '0.1.0',
    type: 'module',
    keywords: ['parboil-theme'],
    files: ['theme', 'components'],
    parboil: { parentTheme: 'none' },
  }
  return `${JSON.stringify(fields, null, 2)}\n`
}

/** The starter's phrases are among the default theme's, so a site keeps its language. */
function translation(siteDir: string, code: string): Files {
  const [language = 'en'] = loadSettings(siteDir).settings.language.toLowerCase().split('-')
  const all = readDictionary(siteDir, [join(packageRoot, THEME_LANGUAGES)], language)
  const used = Object.entries(all).filter(([phrase]) => code.includes(`('${phrase}'`))
  if (language === 'en' || used.length === 0) return {}
  return { [`${THEME_LANGUAGES}/${language}.yml`]: stringify(Object.fromEntries(used)) }
}

/** A site's own files are laid over any parent, and most were written for the one before. */
function overridesNote(siteDir: string): string[] {
  const own = ['theme', 'components']
    .flatMap((folder) => walk(join(siteDir, folder), isHidden).map((file) => `${folder}/${file}`))
    .filter((file) => !file.startsWith(`${THEME_LANGUAGES}/`))
  if (own.length === 0) return []
  return [
    '',
    "Your site's own files override the new theme's, and may need parts that it lacks. To see the " +
      'starter as it is, move them away:',
    ...own.slice(0, 20).map((file) => `  ${printable(file)}`),
    ...(own.length > 20 ? [`  and ${own.length - 20} more`] : []),
  ]
}

/** A copy of starter/ in the site's themes/, chosen in site.yml. */
export function newTheme(typed: string, siteDir: string): Scaffold {
  const name = codeName(typed)
  const folder = `themes/${name}`
  if (readable(() => readdirSync(join(siteDir, folder))).length > 0) {
    throw siteError(folder, 'This exists already, so nothing was written. Choose another name.')
  }
  const source = walk(STARTER, isHidden).map(
    (file) => [file, readFileSync(join(STARTER, file), 'utf8')] as const,
  )
  const files = Object.entries({
    'package.json': manifest(name),
    ...Object.fromEntries(source),
    ...translation(siteDir, source.map(([, text]) => text).join()),
  })
  return {
    files: Object.fromEntries(files.map(([file, text]) => [`${folder}/${file}`, text])),
    finish: () => chooseTheme(siteDir, folder),
    next: [
      'The starter has stars, the rating filter and feedback. It has no search, scaling, reviews,',
      'shortcodes, other forms or structured data.',
      `${join(packageRoot, 'docs/developers/tutorial.md')} explains each file.`,
      ...overridesNote(siteDir),
    ].join('\n'),
  }
}
