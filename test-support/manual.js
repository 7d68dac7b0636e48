// The manual's pages, and the code that may speak of them.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((file) =>
    `${folder}/${file}`.replaceAll('\\', '/'),
  )

const read = (files) =>
  Object.fromEntries(files.map((file) => [file, readFileSync(join(root, file), 'utf8')]))

/** The text of each page, by its path in the project. */
export const pages = read([
  'README.md',
  'CONTRIBUTING.md',
  'compat/README.md',
  ...filesIn('docs').filter((file) => file.endsWith('.md')),
])

/** The same for all source but tests. It holds what the program prints, and what it scaffolds. */
export const sources = () =>
  read(
    ['admin', 'bin', 'components', 'content', 'engine', 'providers', 'scripts', 'starter', 'theme']
      .flatMap(filesIn)
      .filter((file) => /(?<!\.test)\.(?:[jt]s|css|yml|md)$/.test(file)),
  )

/** A page's examples whose first line names their file, as files for a site. */
export function examples(page) {
  const blocks = pages[page].matchAll(/```\w+\n((?:\/\/|\/\*) (\S+\.(?:[jt]s|css))[^]*?)```/g)
  return Object.fromEntries([...blocks].map(([, code, path]) => [path, code]))
}

/** What `find(text, file)` reports in all these files, each after its file's name. */
export const faultsIn = (files, find) =>
  Object.entries(files).flatMap(([file, text]) => find(text, file).map((it) => `${file}: ${it}`))
