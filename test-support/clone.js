// What a host does with a site: take it from Git, install and build, with this checkout out of reach.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { makeSite } from './site.js'

/** npm tells the scripts that it runs where their project is. A host starts without that. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_config_local_prefix|NODE_PATH)$/.test(name),
    ),
  ),
  FORCE_COLOR: undefined,
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
}

/** Runs a line of shell in `cwd`. It resolves to `{ stdout, stderr }`, and rejects on failure. */
export const shell = (cwd, line, variables) =>
  promisify(execFile)(line, { cwd, shell: true, env: { ...env, ...variables } })

/** Commits all of a site, and returns a clone of it in another folder. */
export async function cloneSite(dir) {
  const clone = makeSite()
  const author = '-c user.name=Test -c user.email=test@example.com'
  await shell(dir, 'git init -q && git add -A')
  await shell(dir, `git ${author} commit -q --no-gpg-sign --allow-empty -m Test`)
  await shell(clone, `git clone -q "${dir}" .`)
  return clone
}

/** Returns a clone of a site, installed and built. Give the test a few minutes. */
export async function buildClone(dir) {
  const clone = await cloneSite(dir)
  await shell(clone, 'npm ci && npm run build')
  return clone
}
