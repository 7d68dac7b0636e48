// Loaded into the command with --import, so that a test decides the date, a crash or a busy file.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const { TEST_NOW, TEST_KILL, TEST_BUSY } = process.env

if (TEST_NOW) {
  const offset = Date.parse(TEST_NOW) - Date.now()
  const now = Date.now.bind(Date)
  Date.now = () => now() + offset
  globalThis.Date = new Proxy(Date, {
    construct: (real, args, kind) =>
      Reflect.construct(real, args.length ? args : [Date.now()], kind),
  })
}

if (TEST_KILL) {
  // The process dies at the tenth call of that function for a page.
  const real = fs[TEST_KILL]
  let calls = 0
  fs[TEST_KILL] = (path, ...rest) => {
    if (String(path).endsWith('index.html') && ++calls === 10) process.kill(process.pid, 'SIGKILL')
    return real(path, ...rest)
  }
  syncBuiltinESMExports()
}

if (TEST_BUSY) {
  // Renaming a file with this ending fails so many times, as it may on Windows.
  const [ending, times] = TEST_BUSY.split(' ')
  const real = fs.renameSync
  let failures = 0
  fs.renameSync = (from, to) => {
    if (!to.endsWith(ending) || ++failures > Number(times)) return real(from, to)
    throw Object.assign(new Error('EPERM: operation not permitted'), { code: 'EPERM' })
  }
  syncBuiltinESMExports()
}
