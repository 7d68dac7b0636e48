import { readdirSync } from 'node:fs'
import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import project from '../../../package.json'
import { faultsIn, pages, sources } from '../../../test-support/manual.js'
import type { Command } from '../command.js'
import { SCRIPTS } from '../scaffold/package/manifest.js'

const commands = new Map<string, Command>()
for (const file of readdirSync(new URL('../commands', import.meta.url))) {
  const name = /^(\w+)\.ts$/.exec(file)?.[1]
  if (name) commands.set(name, (await import(`../commands/${name}.ts`)).default)
}

const PARBOIL = /(?:^|[\s/])parboil(?:\.js)? +([^#>&;\n]+)/g
const NPM = /\bnpm (?:run ([\w:-]+)|(start|test)\b)(?: -- ([^#&;\n]+))?/g
const PLACEHOLDER = /^(?:[A-Z]+|…)$/
const FOR_ALL = ['--help', '--version']

/** The words of which one must follow a command, like `recipe` after `new`. */
const actionsOf = (name: string, { help }: Command): string[] =>
  [...help.matchAll(new RegExp(`^(?:Usage:| {6}) parboil ${name} ([a-z|]+)`, 'gm'))].flatMap(
    ([, words]) => words.split('|'),
  )

/** The words after `parboil` that it would not know. */
function unknownWords(line: string): string[] {
  const [name = '', action = ''] = line.trim().split(/\s+/)
  const command = commands.get(name)
  if (!command) return PLACEHOLDER.test(name) || FOR_ALL.includes(name) ? [] : [name]
  const actions = actionsOf(name, command)
  const given = actions.length > 0 ? action.split('|').filter((it) => /^[a-z]/.test(it)) : []
  const flags = Object.keys(command.flags ?? {}).map((flag) => `--${flag}`)
  return [...given, ...(line.match(/(?<![\w-])--?[a-z][\w-]*/g) ?? [])].filter(
    (word) => ![...actions, ...flags, ...FOR_ALL].includes(word),
  )
}

function unknownIn(code: string, scripts: Record<string, string>): string[] {
  return [
    ...[...code.matchAll(PARBOIL)].flatMap(([, line]) => unknownWords(line)),
    ...[...code.matchAll(NPM)].flatMap(([, run, short, more = '']) => {
      const script = scripts[run ?? short]
      return script ? unknownIn(`${script} ${more}`, scripts) : [run ?? short]
    }),
  ]
}

/** Authors and theme developers type in a site's folder, and everyone else in the clone. */
function wrongInPage(text: string, page: string): string[] {
  const scripts = /^docs\/\w+\//.test(page) ? SCRIPTS : project.scripts
  return new MarkdownIt()
    .parse(text, {})
    .flatMap((token) => token.children ?? token)
    .filter(
      ({ type, info }) => type === 'code_inline' || (type === 'fence' && !/^[jt]s$/.test(info)),
    )
    .flatMap(({ content }) => unknownIn(content, scripts))
}

/** Messages put a command in double quotes. */
const wrongInSource = (text: string): string[] =>
  (text.match(/(?<=")(?:npx |npm |parboil )[^"\n$]*/g) ?? []).flatMap((code) =>
    unknownIn(code, { ...project.scripts, ...SCRIPTS }),
  )

test('each command in the manual has a real name, action, flags and script', () => {
  expect(faultsIn(pages, wrongInPage)).toEqual([])
})

test('so has each command that a message names', () => {
  expect(faultsIn(sources(), wrongInSource)).toEqual([])
})

test('no command has a comment after it, which zsh and Command Prompt would pass on', () => {
  const commented = (text: string) => text.match(/^(?:npm|npx|node|parboil) .* #.*/gm) ?? []
  expect(faultsIn(pages, commented)).toEqual([])
  expect(commented('npm start # and wait')).toHaveLength(1)
})

test.each([...commands])('the manual has %s, with its actions and flags', (name, command) => {
  const flags = Object.keys(command.flags ?? {}).map((flag) => `--${flag}`)
  const text = Object.values(pages).filter((page) => page.includes(`parboil ${name}`))
  const words = text.join().match(/[\w-]+/g) ?? []
  const wanted = [name, ...actionsOf(name, command), ...flags]
  expect(wanted.filter((word) => !words.includes(word))).toEqual([])
})

test.each([
  ['Run `parboil biuld`.', 'biuld'],
  ['```sh\ncd blog\nnpx parboil build --fast # or --slow\n```', '--fast'],
  ['`node bin/parboil.js dev [SITE] [--strict]`', '--strict'],
  ['| a |\n| - |\n| `parboil host github\\|heroku` |', 'heroku'],
  ['`A=b parboil feedback publish 3f`', 'publish'],
  ['`npm ci && npm run deploy`', 'deploy'],
  ['`npm run check`', 'check'],
  ['`npm start -- --host 0.0.0.0`', '--host'],
])('%j would be found', (text, word) => {
  expect(wrongInPage(text, 'docs/authors/start.md')).toEqual([word])
})

test("a site's script in a contributor's page would be found, and so would a wrong message", () => {
  expect(wrongInPage('`npm run build`', 'CONTRIBUTING.md')).toEqual(['build'])
  expect(wrongInSource(`'Run "parboil update" first.'`)).toEqual(['update'])
})
