import { expect, onTestFinished, test, vi } from 'vitest'
import serve from '../cli/commands/serve.js'

test.each(['http', '65536', '-1'])('explains PORT=%s, unless --port is given', async (value) => {
  vi.stubEnv('PORT', value)
  onTestFinished(() => vi.unstubAllEnvs())
  const run = (flags) => serve.run({ positionals: ['no-such-site'], flags })
  await expect(run({})).rejects.toThrow(`PORT variable must be a number from 0 to 65535`)
  await expect(run({ port: '0' })).rejects.toThrow('There is no such folder')
})
