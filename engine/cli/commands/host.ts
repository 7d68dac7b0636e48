import { join, resolve } from 'node:path'
import { exists, isInside } from '../../common/paths.js'
import {
  formatProblem,
  isError,
  type Problem,
  SiteError,
  siteError,
  UsageError,
} from '../../common/problems.js'
import { createReport } from '../../common/report.js'
import { loadSettings, type Settings, SETTINGS_FILE } from '../../settings/settings.js'
import { siteFolder } from '../arguments.js'
import type { Command } from '../command.js'
import { needsEndpoint } from '../needs-endpoint.js'
import { createFiles } from '../scaffold/create-files.js'
import { docker } from '../scaffold/hosts/docker.js'
import { github } from '../scaffold/hosts/github.js'
import type { Host } from '../scaffold/hosts/host.js'
import { cloudflare, netlify } from '../scaffold/hosts/static-hosts.js'
import { dependenciesOf, readManifest } from '../scaffold/package/manifest.js'
import { PACKED_SPEC } from '../scaffold/package/pack.js'

const HOSTS = new Map(Object.entries({ github, netlify, cloudflare, docker }))

/** What would stop a build that has nothing but the site's own folder. */
function packageProblems(siteDir: string): Problem[] {
  const manifest = readManifest(siteDir)
  const dependencies = dependenciesOf(manifest)
  const copy = PACKED_SPEC.exec(dependencies.parboil ?? '')?.[1]
  if (!copy || !exists(join(siteDir, copy)) || !manifest?.scripts?.build) {
    throw siteError(
      'package.json',
      'A host needs the site\'s own copy of Parboil and a build script. To add them, run "parboil upgrade" first.',
    )
  }
  const report = createReport('package.json')
  if (!exists(join(siteDir, 'package-lock.json'))) {
    report.warn(undefined, 'A host also needs package-lock.json. To make it, run "npm install".')
  }
  for (const [name, spec] of Object.entries(dependencies)) {
    if (spec.startsWith('file:') && !isInside(siteDir, resolve(siteDir, spec.slice(5)))) {
      report.warn(
        undefined,
        `A host cannot install "${name}", which lies outside the site. Put a packed copy into vendor/, and install that.`,
      )
    }
  }
  return report.problems
}

function settingsProblems(host: Host, settings: Settings): Problem[] {
  const { forms, knowsUrl } = host
  const { enabled, service } = settings.feedback
  const report = createReport(SETTINGS_FILE)
  if (!settings.url && !knowsUrl) {
    report.warn(
      undefined,
      "Once you know the site's address, add it, like url: https://example.com/",
    )
  }
  if (forms && needsEndpoint(settings)) {
    report.warn(
      undefined,
      `This host cannot take what readers send in forms. Add ${forms}. Or remove the forms with feedback: false`,
    )
  }
  if (enabled && service === 'netlify' && host !== netlify) {
    report.warn(
      undefined,
      `Netlify Forms work only at Netlify. In place of service: netlify, use ${forms ?? 'service: parboil'}.`,
    )
  }
  return report.problems
}

export default {
  help: `Usage: parboil host github|netlify|cloudflare|docker [SITE]

Add the files with which a host builds and publishes the site. Nothing is ever overwritten.

  github      GitHub Pages, with a daily build for scheduled posts
  netlify     Netlify
  cloudflare  Cloudflare Pages
  docker      "parboil serve" on a server of your own, with the inbox`,
  flags: {},
  maxPositionals: 2,

  async run({ positionals: [name = '', dir] }) {
    const host = HOSTS.get(name)
    if (!host) throw new UsageError(`Say which host: ${[...HOSTS.keys()].join(', ')}.`)
    const siteDir = siteFolder(dir)
    const { settings, problems } = loadSettings(siteDir)
    if (problems.some(isError)) throw new SiteError(problems)
    const warnings = [...packageProblems(siteDir), ...settingsProblems(host, settings)]
    const files = host.files(settings)
    createFiles(siteDir, files, 'To have a new one, move it away.')
    for (const file of Object.keys(files)) console.log(`Made ${file}`)
    for (const warning of warnings) console.warn(formatProblem(warning))
    console.log(['\nNext:', ...host.steps.map((step, at) => `  ${at + 1}. ${step}`)].join('\n'))
  },
} satisfies Command
