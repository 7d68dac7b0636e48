import { isDeepStrictEqual } from 'node:util'
import { Hono } from 'hono'
import { type Problem, problemsOf, SiteError, siteError } from '../../../common/problems.js'
import { setKey } from '../../../formats/data/set-key.js'
import { quoteAccent } from '../../../settings/accent.js'
import { loadSettings, SETTINGS_FILE } from '../../../settings/settings.js'
import type { DevSite } from '../../dev/dev-site.js'
import { type AdminEnv, formOf, noticesOf } from '../context.js'
import type { SettingsForm } from '../screens.js'
import { openFile } from './content-file.js'

const KEYS = ['title', 'description', 'url', 'language', 'timezone', 'accent', 'postsPerPage']

const CHANGED =
  'This was changed on disk meanwhile, so nothing was saved. Open Settings again to see it.'
const UNSAFE = 'This could not be changed safely, so nothing was saved. Edit the file itself.'

const oneLine = (value: unknown): string =>
  typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() : ''

const valuesOf = (get: (key: string) => unknown): SettingsForm['values'] =>
  Object.fromEntries(KEYS.map((key) => [key, oneLine(get(key))]))

function readForm(siteDir: string): SettingsForm {
  const { settings, yaml } = loadSettings(siteDir)
  const { version } = openFile(siteDir, SETTINGS_FILE, settings.language)
  return { values: valuesOf((key) => yaml.written[key]), version }
}

/** Changes only the lines of the values that differ, and only if that brings no new problem. */
function save(siteDir: string, { values, version }: SettingsForm): void {
  const before = loadSettings(siteDir)
  const file = openFile(siteDir, SETTINGS_FILE, before.settings.language)
  if (version !== file.version) throw siteError(SETTINGS_FILE, CHANGED)
  // Nothing shows what a save would take from a file that is unreadable, or hide in a misnamed one.
  const isUnread = Object.keys(before.yaml.written).length === 0
  if (isUnread && before.problems.length > 0) throw new SiteError(before.problems)
  const changes = Object.entries(values).filter(
    ([key, it]) => it !== oneLine(before.yaml.written[key]),
  )
  const source = changes.some(([key]) => key === 'accent') ? quoteAccent(file.text) : file.text
  const bytes = file.bytesWith(changes.reduce((text, [key, it]) => setKey(text, key, it), source))

  const after = loadSettings(siteDir, bytes)
  const isNew = ({ message }: Problem) => !before.problems.some((it) => it.message === message)
  const problems = after.problems.filter(isNew).map((it): Problem => ({ ...it, level: 'error' }))
  if (problems.length > 0) throw new SiteError(problems)
  const [was, is] = [before, after].map(({ yaml }) => ({ ...yaml.written, ...values }))
  const isSet = isDeepStrictEqual(
    valuesOf((key) => after.yaml.written[key]),
    values,
  )
  if (!isSet || !isDeepStrictEqual(was, is)) throw siteError(SETTINGS_FILE, UNSAFE)
  file.save(bytes)
}

export function settingsRoutes(dev: DevSite): Hono<AdminEnv> {
  return new Hono<AdminEnv>()
    .get('/settings/', (c) => {
      const notices = noticesOf(loadSettings(dev.siteDir).problems)
      return c.var.show('settings', readForm(dev.siteDir), { notices })
    })
    .post('/settings/', async (c) => {
      const sent = await formOf(c)
      const { values: known } = readForm(dev.siteDir)
      const values = valuesOf((key) => sent.get(key) ?? known[key])
      const form = { values, version: sent.get('version') ?? '' }
      try {
        save(dev.siteDir, form)
      } catch (error) {
        const notices = noticesOf(problemsOf(error, SETTINGS_FILE))
        return c.var.show('settings', form, { notices, status: 400 })
      }
      dev.refresh([SETTINGS_FILE])
      // A new `url` may end the prefix of this address. The one without a prefix always answers.
      c.env.base = '/_admin/'
      return c.var.goTo('settings/', [{ text: 'Saved.' }])
    })
}
