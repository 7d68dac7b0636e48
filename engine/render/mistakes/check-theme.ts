import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { CompiledTheme } from '../../bundler/compile-theme.js'
import { CODE } from '../../bundler/theme-files.js'
import { displayName } from '../../common/display-name.js'
import { packageRoot } from '../../common/package.js'
import type { Problem } from '../../common/problems.js'
import { lineAt } from '../../common/report.js'
import { isOurs } from '../../inline-template/theme-error.js'
import {
  hooksRunBy,
  idleHooks,
  ignoredArguments,
  postFields,
  uncalledExport,
  unknownImports,
} from './api-calls.js'
import { misnamed } from './file-names.js'
import { lostMarkup } from './lost-markup.js'
import { parseSource, type Source } from './source.js'
import { tagsInStrings } from './tags-in-strings.js'
import { vue2Options } from './vue2-options.js'

const RETURNS_HTML = /(=>|return)\s*(\w+\.)?html`/
const COMPONENT_KEY = /\b(props|methods|computed|template|setup|render|mounted)\s?[:(]/

const imports = ({ nodes }: Source, name: string): boolean =>
  nodes.some(
    (it) =>
      it.type === 'ImportDeclaration' &&
      basename(it.source.value.replace(CODE, '')) === basename(name),
  )

function read(path: string | undefined): string {
  try {
    return path ? readFileSync(path, 'utf8') : ''
  } catch {
    // It was removed since it was bundled, and the next build will know.
    return ''
  }
}

/** A code file, or the plain `<script>` of a .vue file on its own lines. */
function codeOf(path: string): string {
  if (!path.endsWith('.vue')) return CODE.test(path) ? read(path) : ''
  const text = read(path)
  const tag = /^<script(?: lang="[jt]s")?>/m.exec(text)
  if (!tag) return ''
  const start = tag.index + tag[0].length
  return '\n'.repeat(lineAt(text, start) - 1) + text.slice(start, text.indexOf('</script>', start))
}

/**
 * Warns of the mistakes that only the source of the user's own files shows, because running them
 * gives no error. It runs once a build, and also covers the code that no page has run.
 */
export function checkTheme({ files: theme }: CompiledTheme): Problem[] {
  const all = [...theme.files, ...theme.functions.map((path) => ['theme/functions', path] as const)]
  const own = all
    .map(([name, path]) => ({ name, path, file: displayName(theme.siteDir, path) }))
    .filter(({ file }) => !isOurs(file))
  const parsed = own.flatMap(({ name, path, file }) => {
    const text = codeOf(path)
    // Browser scripts and libraries, which can be large, have nothing to check.
    const isWanted = name.startsWith('components/') ? text !== '' : /['"]parboil['"]/.test(text)
    const source = isWanted && parseSource(file, text)
    return source ? [{ name, source }] : []
  })

  const sources = parsed.map(({ source }) => source)
  const ownHooks = new Set(sources.flatMap(hooksRunBy))
  const prints = (part: string): boolean =>
    RETURNS_HTML.test(read(theme.files.get(`theme/${part}`)))
  // A module in components/ that others import may hold data, under any keys.
  const isComponent = (name: string, { text }: Source): boolean =>
    /^components\/[^/]+$/.test(name) &&
    (COMPONENT_KEY.test(text) || !sources.some((it) => imports(it, name)))
  const problems = parsed.flatMap(({ name, source }) =>
    [
      ...(isComponent(name, source) ? vue2Options(source) : []),
      ...(name === 'theme/functions' ? uncalledExport(source) : []),
      ...unknownImports(source),
      ...(name.startsWith('theme/') ? postFields(source) : []),
      ...lostMarkup(source, prints),
      ...tagsInStrings(source),
      ...idleHooks(source, ownHooks),
      ...ignoredArguments(source),
    ].map(([node, message]): Problem => ({
      level: 'warning',
      file: source.file,
      line: node.loc?.start.line,
      message,
    })),
  )

  const style = own.find(({ name }) => /^theme\/style\.s?css$/.test(name))
  const isNamed = sources.some(({ text }) => /style\.s?css/.test(text))
  if (style && !isNamed && !theme.roots.includes(packageRoot)) {
    const message =
      "No page loads this. Add enqueueStyle('theme', 'style.css') to theme/functions.ts."
    problems.push({ level: 'warning', file: style.file, message })
  }

  const others = {
    names: new Set(theme.files.keys()),
    ownNames: new Set(own.map(({ name }) => name)),
    sources,
  }
  for (const { name, path, file } of own) {
    const message = misnamed(name, CODE.test(path), others)
    if (message) problems.push({ level: 'warning', file, message })
  }
  return problems
}
