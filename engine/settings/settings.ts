import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { packageRoot } from '../common/package.js'
import { codeOf, type Problem, SiteError } from '../common/problems.js'
import { createReport, describe, type Report } from '../common/report.js'
import { isBlank, maxRating, text, validate, wholeNumber, yesOrNo } from '../formats/data/schema.js'
import { emptyYaml, readYaml, type Yaml } from '../formats/data/yaml.js'
import { decode } from '../formats/decode.js'
import { isZone, machineZone } from '../formats/time-zone.js'
import { accent, quoteAccent } from './accent.js'
import { type ArchiveKind, defaultArchives } from './default-archives.js'
import {
  expandFeedback,
  feedback,
  type FeedbackSettings,
  settleFeedback,
} from './feedback-settings.js'
import type { Form } from './forms/form.js'
import { readForms } from './forms/read-forms.js'
import { type Dictionary, translate } from './languages/dictionary.js'
import { loadDictionary } from './languages/load.js'
import { type MenuEntry, readMenus } from './menus.js'
import { findParentThemes } from './parent-themes.js'
import { headings, readKeys } from './reading-settings.js'
import { readRedirects, type RedirectRule } from './redirects.js'
import { readTermDetails, type TermDetails } from './terms.js'
import { themeStrings } from './theme-strings.js'
import { archives, permalink, taxonomies } from './url-settings.js'

export const SETTINGS_FILE = 'content/site.yml'
const STRAY_FILES = ['content/site.yaml', 'content/site.yml.txt', 'site.yml', 'site.yaml']
const VERSION = 1

function isAddress(value: string): boolean {
  if (!/^https?:\/\/[^/?#@]+(\/[^?#]*)?$/i.test(value)) return false
  return URL.canParse(value)
}

function isLanguage(value: string): boolean {
  try {
    return /^[a-z]{2,3}(-|$)/i.test(value) && Intl.getCanonicalLocales(value).length > 0
  } catch {
    return false
  }
}

/** A setting is one entry here: its check, its default and the hint for a bad value. */
const schema = z.object({
  version: wholeNumber(VERSION, VERSION)
    .default(VERSION)
    .describe(`${VERSION}. A higher version needs a newer Parboil, so update Parboil`),
  title: text.optional().describe('text, like title: "My Kitchen"'),
  description: text.default('').describe('text, like description: "Weeknight cooking"'),
  url: text
    .refine(isAddress)
    .nullable()
    .default(null)
    .describe('a full web address with no ? or #, like https://example.com/food/'),
  language: text
    .transform((value) => value.replaceAll('_', '-'))
    .refine(isLanguage)
    .default('en')
    .describe('a language code, like en, de or pt-BR'),
  accent,
  logo: text.nullable().default(null).describe('the name of a picture, like logo: logo.svg'),
  postsPerPage: wholeNumber(1, 1e9).default(12).describe('a whole number from 1 up, like 12'),
  permalink,
  frontPage: text.nullable().default(null).describe('the slug of a page, like frontPage: welcome'),
  postsPage: text.nullable().default(null).describe('the slug of a page, like postsPage: blog'),
  taxonomies,
  categoriesFromFolders: yesOrNo.default(false).describe('true or false'),
  archives,
  headings,
  // Checked by readKeys, readMenus, readForms and loadDictionary, item by item.
  keys: z.unknown().optional(),
  menus: z.unknown().optional(),
  forms: z.unknown().optional(),
  text: z.unknown().optional(),
  maxRating: maxRating.default(5),
  feedback,
})

/** The site's settings, as plain JSON. */
export type Settings = Omit<
  z.output<typeof schema>,
  'menus' | 'keys' | 'forms' | 'feedback' | 'text' | 'title' | 'archives'
> & {
  title: string
  /** All interface text in the site's language. */
  text: Dictionary
  archives: ArchiveKind[]
  /** The zone of dates that name none. */
  dateZone: string
  forms: Form[]
  feedback: FeedbackSettings
  /** The site's own keys, folded, each with its canonical key or `none`. */
  keys: Record<string, string>
  menus: Record<string, MenuEntry[]>
  /** From `redirects` and `terms`, which stay among the site's own keys too. */
  redirectRules: RedirectRule[]
  termDetails: TermDetails[]
  /** Where the settings stand that can only be checked against the content. */
  lines: { frontPage?: number; postsPage?: number; logo?: number }
  /** `https://example.com`, or empty without a `url`. */
  origin: string
  /** `/` or `/food/`, percent-encoded. */
  basePath: string
  /** The keys that Parboil does not know, for themes. */
  custom: Record<string, unknown>
}

export function parseSettings(bytes: Uint8Array, report: Report): Yaml {
  const language = /^language: *["']?([\w-]+)/m.exec(Buffer.from(bytes).toString('latin1'))?.[1]
  const source = decode(bytes, report, { language }) ?? ''
  return readYaml(quoteAccent(source).replace(/\n---\s*$/, '\n'), 1, report)
}

export function readSettingsFile(siteDir: string, report: Report): Yaml {
  try {
    return parseSettings(readFileSync(join(siteDir, SETTINGS_FILE)), report)
  } catch (error) {
    const code = codeOf(error)
    if (code !== 'ENOENT' && code !== 'ENOTDIR') {
      report.error(undefined, `This cannot be opened (${code}). Make it a file that you may read.`)
    } else {
      const stray = STRAY_FILES.find((file) => existsSync(join(siteDir, file)))
      const fix = stray?.startsWith('content/')
        ? 'Rename it site.yml'
        : `Move it to ${SETTINGS_FILE}`
      if (stray) report.warn(undefined, `The settings in ${stray} are not read. ${fix}.`)
    }
    return emptyYaml()
  }
}

/** A host may know better than site.yml where it shows the site. */
function hostUrl(report: Report): string | undefined {
  const url = process.env.PARBOIL_URL?.trim()
  if (!url || isAddress(url)) return url || undefined
  const message = 'This must be a full web address with no ? or #, like https://example.com/food/'
  report.problems.push({ level: 'error', file: 'PARBOIL_URL', message })
  return undefined
}

/** `timezone` also stays among the site's own keys, since a theme may have given it a meaning. */
function readZone(yaml: Yaml, report: Report): string {
  const { timezone = null } = yaml.written
  if (typeof timezone === 'string' && isZone(timezone.trim())) return timezone.trim()
  if (!isBlank(timezone)) {
    report.warn(
      yaml.lineOf(['timezone']),
      `"timezone" is ${describe(timezone)}, which is no time zone, so this computer's is used. Write a region and a city, like timezone: Australia/Sydney`,
    )
  }
  return machineZone()
}

/** `parentTheme` stays among the site's own keys too, and is left to a theme that reads it. */
function readParents(siteDir: string, yaml: Yaml, problems: Problem[]): string[] {
  const place = { file: SETTINGS_FILE, line: yaml.lineOf(['parentTheme']) }
  try {
    return findParentThemes(siteDir, { ...place, value: yaml.written.parentTheme ?? null })
  } catch (error) {
    if (!(error instanceof SiteError)) throw error
    if (!themeStrings([siteDir])('parentTheme')) problems.push(...error.problems)
    return [packageRoot]
  }
}

/** The folders of a site's parent themes, the nearest first. `loadSettings` reports any mistake. */
export const parentThemesOf = (siteDir: string): string[] =>
  readParents(siteDir, readSettingsFile(siteDir, createReport(SETTINGS_FILE)), [])

export interface LoadedSettings {
  settings: Settings
  problems: Problem[]
  yaml: Yaml
}

/** Reads `content/site.yml`, or `bytes` in its place. A missing or bad value gives way to its default. */
export function loadSettings(siteDir: string, bytes?: Uint8Array): LoadedSettings {
  const report = createReport(SETTINGS_FILE)
  const yaml = bytes ? parseSettings(bytes, report) : readSettingsFile(siteDir, report)
  const known = validate(schema, expandFeedback(yaml), report)
  known.url = hostUrl(report) ?? known.url
  const url = known.url ? new URL(known.url) : null
  const custom = Object.entries(yaml.data).filter(([key]) => !Object.hasOwn(schema.shape, key))
  const parents = readParents(siteDir, yaml, report.problems)
  // The default theme has a template for every archive, but a site gets one only by asking.
  const chosen = [siteDir, ...parents.filter((dir) => dir !== packageRoot)]
  const themeHas = themeStrings(chosen)
  const dictionary = loadDictionary(siteDir, parents, known.language, yaml, report)
  const settings = {
    ...known,
    title: known.title ?? translate(dictionary.text, 'Recipes'),
    text: dictionary.text,
    archives: known.archives ?? defaultArchives(chosen, known.frontPage !== null),
    dateZone: readZone(yaml, report),
    keys: readKeys(yaml, report),
    menus: readMenus(yaml, report),
    redirectRules: readRedirects(yaml, themeHas, report),
    termDetails: readTermDetails(yaml, known.taxonomies, themeHas, report),
    forms: readForms(yaml, report),
    feedback: settleFeedback(known.feedback, yaml, report),
    lines: {
      frontPage: yaml.lineOf(['frontPage']),
      postsPage: yaml.lineOf(['postsPage']),
      logo: yaml.lineOf(['logo']),
    },
    origin: url?.origin ?? '',
    basePath: `${url?.pathname ?? ''}/`.replace(/\/+/g, '/').replace(/%(?![\da-f]{2})/gi, '%25'),
    custom: Object.fromEntries(custom),
  }
  return { settings, problems: [...report.problems, ...dictionary.problems], yaml }
}
