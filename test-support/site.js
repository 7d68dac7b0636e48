// Small real sites, and the real command, for both vitest and Playwright tests.
import { spawn } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'

const root = fileURLToPath(new URL('..', import.meta.url))
// The space after the address shows that all of it has arrived.
const localAddress = /http:\/\/(?:127\.0\.0\.1|localhost):\d+(?:\/\S*?)?(?=[.,)]?\s)/

// No test may write to the database of whoever runs it, or send them notices.
for (const name of Object.keys(process.env)) {
  if (/^(DATABASE_URL$|PARBOIL_(SMTP_|MAIL_|WEBHOOK_|URL$))/.test(name)) delete process.env[name]
}

const folders = []
const running = new Set()

process.on('exit', () => {
  for (const child of running) child.kill()
  for (const dir of folders) rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
})
// Vitest ends its workers with this signal, which by default skips the `exit` event.
process.once('SIGTERM', () => process.exit(143))

/** Writes `{ 'content/a.md': stringOrBuffer }` under `dir`, making folders as needed. */
export function writeFiles(dir, files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true })
    writeFileSync(join(dir, path), contents)
  }
}

/** Returns a temporary folder that holds `files`. It is removed when the process exits. */
export function makeSite(files = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'parboil-test-')))
  folders.push(dir)
  writeFiles(dir, files)
  return dir
}

/** Makes some of this checkout's packages look installed in a site, and returns its folder. */
export function install(dir, ...names) {
  for (const name of names) {
    mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true })
    symlinkSync(join(root, 'node_modules', name), join(dir, 'node_modules', name), 'junction')
  }
  return dir
}

/** Returns a temporary copy of the example blog. */
export function copyExample() {
  const dir = makeSite()
  for (const name of ['content', 'static']) {
    if (existsSync(join(root, name))) cpSync(join(root, name), join(dir, name), { recursive: true })
  }
  return dir
}

function launch(args, { cwd, env, onOutput, from = root }) {
  const child = spawn(process.execPath, [join(from, 'bin/parboil.js'), ...args], {
    cwd,
    // Playwright forces colour on its workers; the command should see a plain pipe.
    env: { ...process.env, FORCE_COLOR: undefined, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  running.add(child)

  const printed = { stdout: '', stderr: '', both: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      printed[stream] += text
      printed.both += text
      onOutput?.(text)
    })
  }
  const closed = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject))
  return { child, printed, closed: closed.finally(() => running.delete(child)) }
}

/** The environment for a command that is to see `variables` of test-support/preload.js. */
export const preloaded = (variables) => ({
  NODE_OPTIONS: `--import=${new URL('preload.js', import.meta.url)}`,
  ...variables,
})

/** Runs the command to its end. `env` adds to this process's environment. */
export async function parboil(args, options = {}) {
  const { printed, closed } = launch(args, options)
  const status = await closed
  return { status, stdout: printed.stdout, stderr: printed.stderr }
}

/** Builds a site of `files`. `read` and `exists` take a path inside its `_site`. */
export async function buildSite(files, ...flags) {
  const dir = makeSite(files)
  return {
    dir,
    ...(await parboil(['build', dir, ...flags])),
    read: (path) => readFileSync(join(dir, '_site', path), 'utf8'),
    exists: (path) => existsSync(join(dir, '_site', path)),
  }
}

/**
 * Starts `dev` or `serve` on a free port and waits for its address. `output()` is all that it has
 * printed so far, on both streams; `stop()` resolves when it has ended. `from` is the folder of
 * another copy of Parboil.
 */
export async function startParboil(command, dir, { port = 0, ...options } = {}) {
  const { child, printed, closed } = launch([command, dir, '--port', String(port)], options)
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const match = localAddress.exec(stripVTControlCharacters(printed.stdout))
      if (match) resolve(new URL(match[0]).href)
    })
    closed.then((status) => {
      reject(new Error(`parboil ${command} ended with status ${status}:\n${printed.both}`))
    }, reject)
  })
  return {
    url,
    process: child,
    output: () => printed.both,
    async stop() {
      child.kill()
      await closed
    },
  }
}
