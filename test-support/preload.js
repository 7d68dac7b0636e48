// Loaded into the command with --import, so that a test decides the date or the moment of a crash.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const { TEST_NOW, TEST_KILL } = process.env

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
