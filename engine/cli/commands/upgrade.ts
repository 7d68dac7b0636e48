import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { siteError } from '../../common/problems.js'
import { siteFolder } from '../arguments.js'
import type { Command } from '../command.js'
import { replaceParboil } from '../scaffold/package/upgrade.js'

export default {
  help: `Usage: parboil upgrade [SITE]

Put a copy of the Parboil that you are running into SITE/vendor, in place of the one that the site
has, and install it. So run this in the folder of the newer Parboil:

  node bin/parboil.js upgrade ../my-blog

It also gives an older site its first copy. Your own scripts and packages are kept.`,
  flags: {},
  maxPositionals: 1,

  async run({ positionals: [dir] }) {
    const siteDir = siteFolder(dir)
    const copy = replaceParboil(siteDir)
    console.log(`Made ${copy}. Installing it.`)
    // If anything else has written to node_modules/, npm takes a copy of this version for the new one.
    rmSync(join(siteDir, 'node_modules/parboil'), { recursive: true, force: true })
    // On Windows, npm is a batch file, which only a shell can start.
    const options = { cwd: siteDir, shell: true, stdio: 'inherit' } as const
    if (spawnSync('npm install --no-audit --no-fund', options).status !== 0) {
      throw siteError(
        'package.json',
        'The new copy is not installed yet. Fix what npm reports above, and run "npm install" in the site\'s folder.',
      )
    }
    console.log('Done. Look at the site, then commit vendor/, package.json and package-lock.json.')
  },
} satisfies Command
