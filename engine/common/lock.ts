import { randomUUID } from 'node:crypto'
import {
  accessSync,
  constants,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  utimes,
  writeFileSync,
} from 'node:fs'
import { hostname, tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { shortHash } from './hash.js'
import { codeOf } from './problems.js'

const HEARTBEAT_MS = 5000
/** A silent ticket counts as abandoned. A process here gets longer, since it may only be paused. */
const SILENCE_MS = { here: 600_000, elsewhere: 60_000 }
const TICKET = /^[\da-f]{16}-\d+-/

const ours = new Set<string>()

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

function isLive(ticket: string, host: string): boolean {
  const [itsHost, pid] = basename(ticket).split('-')
  const age = Date.now() - (statSync(ticket, { throwIfNoEntry: false })?.mtimeMs ?? 0)
  if (Math.abs(age) > SILENCE_MS[itsHost === host ? 'here' : 'elsewhere']) return false
  if (itsHost !== host) return true
  return Number(pid) === process.pid ? ours.has(ticket) : isRunning(Number(pid))
}

function folderFor(siteDir: string, name: string): string {
  const make = (dir: string): string => (
    mkdirSync(dir, { recursive: true }),
    accessSync(dir, constants.W_OK),
    dir
  )
  try {
    return make(join(siteDir, '.cache/locks', name))
  } catch {
    return make(
      join(tmpdir(), `parboil-lock-${shortHash(`${siteDir} ${process.getuid?.()}`)}-${name}`),
    )
  }
}

/**
 * Waits for a site's lock of this name, and returns the function that releases it. Each process
 * leaves a ticket, and has the lock if it then sees no other. So a killed one's needs no taking over.
 */
export async function lock(
  siteDir: string,
  name: string,
  onWait?: () => void,
): Promise<() => void> {
  const folder = folderFor(realpathSync(siteDir), name)
  const host = shortHash(hostname())
  const ticket = join(folder, `${host}-${process.pid}-${randomUUID()}`)
  ours.add(ticket)
  for (let tries = 0; ; tries++) {
    mkdirSync(folder, { recursive: true })
    writeFileSync(ticket, '')
    const others = readdirSync(folder)
      .filter((it) => TICKET.test(it))
      .map((it) => join(folder, it))
      .filter((it) => it !== ticket)
    const dead = others.filter((it) => !isLive(it, host))
    if (dead.length === others.length) {
      for (const path of dead) rmSync(path, { force: true })
      break
    }
    rmSync(ticket, { force: true })
    if (tries === 3) onWait?.()
    await setTimeout(20 + Math.random() * 100)
  }
  const heartbeat = setInterval(
    () => utimes(ticket, new Date(), new Date(), () => {}),
    HEARTBEAT_MS,
  ).unref()
  return () => {
    clearInterval(heartbeat)
    ours.delete(ticket)
    rmSync(ticket, { force: true })
  }
}
