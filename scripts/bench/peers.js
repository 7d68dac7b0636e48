// Other generators, each with a bare theme in peers/. All write to _site/.
import { execSync, spawnSync } from 'node:child_process'
import { clean, pathOf, timeCommand, timeScript } from './timing.js'

/** Each takes a blog's folder, and gives the job that builds it from cold, if it can be run. */
export const PEERS = {
  eleventy: (dir) => () =>
    timeScript(clean(dir), pathOf('../../node_modules/@11ty/eleventy/cmd.cjs'), '--quiet'),

  hugo(dir) {
    if (spawnSync('hugo', ['version']).error) return console.log('Install Hugo to compare with it.')
    return () => timeCommand(clean(dir), 'hugo', ['--quiet', '--destination', '_site'])
  },

  astro(dir) {
    execSync('npm install --silent', { cwd: dir })
    process.env.ASTRO_TELEMETRY_DISABLED = '1'
    const args = ['node_modules/astro/bin/astro.mjs', 'build', '--silent']
    return () => timeCommand(clean(dir), 'node_modules/.bin/node', args)
  },
}
