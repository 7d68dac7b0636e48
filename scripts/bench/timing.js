import { execFile } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const MEMORY = `--import=${new URL('report-memory.js', import.meta.url)}`

export const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))
export const median = (list) => list.toSorted((a, b) => a - b)[list.length >> 1]
export const round = (number, digits = 2) => Number(number.toFixed(digits))

/** Runs a command in a folder, and gives the time of its whole process. */
export async function timeCommand(cwd, command, args) {
  const start = performance.now()
  const { stdout } = await promisify(execFile)(command, args, { cwd })
  return { seconds: (performance.now() - start) / 1000, stdout }
}

/** The same for a script of Node's, with its peak memory. */
export async function timeScript(cwd, script, ...args) {
  const { seconds, stdout } = await timeCommand(cwd, process.execPath, [MEMORY, script, ...args])
  return { seconds, mb: /^peak (\d+)/m.exec(stdout)[1] / 1024 }
}

export const build = (dir) => timeScript(dir, pathOf('../../bin/parboil.js'), 'build')

/** Removes what a build has left, and returns the folder. */
export function clean(dir) {
  for (const name of ['_site', '.cache']) rmSync(join(dir, name), { recursive: true, force: true })
  return dir
}

/** Runs the jobs in turn, so that all meet the same machine. Gives median times and top memory. */
export async function inTurn(runs, jobs) {
  const results = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]))
  for (let run = 0; run < runs; run++) {
    for (const [name, job] of Object.entries(jobs)) results[name].push(await job())
  }
  const summary = (list) => ({
    seconds: round(median(list.map(({ seconds }) => seconds))),
    mb: Math.round(Math.max(...list.map(({ mb }) => mb))),
  })
  return Object.fromEntries(Object.entries(results).map(([name, list]) => [name, summary(list)]))
}
