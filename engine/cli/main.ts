import { parseArgs } from 'node:util'
import { counted } from '../common/counted.js'
import { packageVersion } from '../common/package.js'
import { codeOf, isError, messageOf, printable, SiteError, UsageError } from '../common/problems.js'
import type { Command } from './command.js'

/** Each command is loaded when it is asked for, so that none pays for another's libraries. */
const COMMANDS = new Map<string, [string, () => Promise<{ default: Command }>]>([
  ['init', ['Start a new site in a folder', () => import('./commands/init.js')]],
  ['new', ['Add a recipe, component or part', () => import('./commands/new.js')]],
  ['build', ['Build the site into _site', () => import('./commands/build.js')]],
  ['dev', ['Preview the site while you write', () => import('./commands/dev.js')]],
  ['serve', ['Serve the built site and take feedback', () => import('./commands/serve.js')]],
  ['host', ['Add the files that a web host needs', () => import('./commands/host.js')]],
  ['inspect', ['Show what was understood of each recipe', () => import('./commands/inspect.js')]],
  ['feedback', ['Read, approve and export feedback', () => import('./commands/feedback.js')]],
  ['import', ['Import a blog, an app or a page', () => import('./commands/import.js')]],
  ['upgrade', ['Put this version of Parboil into a site', () => import('./commands/upgrade.js')]],
])

const HELP = `Usage: parboil COMMAND [SITE] [options]

${[...COMMANDS].map(([name, [job]]) => `  ${name.padEnd(10)}${job}`).join('\n')}

SITE is the folder that holds content/, and defaults to the current one.
"parboil COMMAND --help" tells more, and "parboil --version" gives the version.`

function parse(command: Command, args: string[]): ReturnType<typeof parseArgs> {
  try {
    return parseArgs({ args, options: command.flags, allowPositionals: true })
  } catch (error) {
    throw new UsageError(`${messageOf(error).split(/\.\s/)[0]?.replace(/\.$/, '')}.`)
  }
}

async function run([name, ...args]: string[]): Promise<void> {
  if (name === 'help') return run([...args.slice(0, 1), '--help'])
  if (name === '--help' || name === '-h') return console.log(HELP)
  if (name === '--version' || name === '-v') return console.log(packageVersion())
  const load = COMMANDS.get(name ?? '')?.[1]
  if (!load) {
    throw new UsageError(
      `${name ? `There is no command "${name}"` : 'Give a command'}. Choose one of: ` +
        `${[...COMMANDS.keys()].join(', ')}.`,
    )
  }
  const { default: command } = await load()
  if (args.includes('--help') || args.includes('-h')) return console.log(command.help)
  if (args.includes('--version')) return console.log(packageVersion())
  const { values, positionals } = parse(command, args)
  const extra = positionals[command.maxPositionals]
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many.`)
  await command.run({ flags: values, positionals })
}

/** Runs the command line and returns its exit status. */
export async function main(argv: string[]): Promise<number> {
  try {
    await run(argv)
    return 0
  } catch (error) {
    if (error instanceof UsageError) {
      const topic = COMMANDS.has(argv[0] ?? '') ? `${argv[0]} ` : ''
      console.error(`${printable(error.message)}\nSee "parboil ${topic}--help".`)
      return 2
    }
    if (error instanceof SiteError) {
      const count = error.problems.filter(isError).length || error.problems.length
      console.error(`${error.message}\n\nStopped, with ${counted(count, 'problem')} to fix.`)
      return 1
    }
    // A refusal by the system, such as a full disk, is no fault in Parboil and needs no trace.
    if (!/^E[A-Z]+$/.test(codeOf(error) ?? '')) throw error
    console.error(
      `${printable(messageOf(error))}\nCheck that path, its permissions and the free space.`,
    )
    return 1
  }
}
