import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { slugify } from '../../formats/slug.js'
import { isWindowsName } from '../../formats/windows-names.js'
import { readName } from '../../content/file-name.js'
import type { Entry } from '../../content/entry.js'
import type { Settings } from '../../settings/settings.js'
import { isEnginePath } from '../../site/addresses/reserved.js'
import { groupBy, numberer } from '../../site/order.js'
import { fold } from '../../site/source/site-files.js'
import { entriesOnDisk, modelOf } from '../existing.js'
import type { ImportRecord } from '../record.js'

/** Names that stand for their folder, that a build skips, or that lists of posts have. */
const UNFIT = /^(_.*|index|readme|node_modules|recipes|posts|api|assets|(19|20)\d\d)$/

export interface Place {
  /** What the record knows the recipe by. */
  source: string
  file: string
  /** Whether the site has this recipe already, in a file that no import wrote. */
  isPresent?: boolean
}

/** A file's ingredients and steps, without their marks. */
const listed = (text: string): Set<string> =>
  new Set([...text.matchAll(/^(?:[-*]|\d+\.) (.+)/gm)].map(([, line = '']) => line.trim()))

/** Decides which file each recipe has: the one from an earlier import, or else a free one. */
export class Places {
  private readonly claimed = new Set<string>()
  private readonly names: Set<string>
  private readonly strangers: Map<string, Entry[]>
  private readonly firstFree = numberer()

  constructor(
    private readonly record: ImportRecord,
    private readonly settings: Settings,
    private readonly restores = false,
  ) {
    const entries = entriesOnDisk(record.siteDir, settings, new Set())
    const site = modelOf(entries, settings)
    const written = record.files()
    const paths = [...site.routes.keys(), ...site.redirects.keys()].filter(
      (it) => it.split('/').length === 3,
    )
    const stems = [...written]
      .filter((it) => it.endsWith('.md') && !restores)
      .map((it) => posix.basename(it, '.md'))
    const slugs = entries.map(({ slug }) => slug)
    this.names = new Set(
      [...paths.map((it) => it.slice(1, -1)), ...site.byId.keys(), ...slugs, ...stems].map(fold),
    )
    this.strangers = groupBy(
      entries.filter(({ file }) => !written.has(file)),
      ({ title }) => [title],
    )
  }

  /** Whether most ingredients and steps of a file are those of a text. */
  private isAlike(file: string, text: string): boolean {
    const [old, now] = [listed(readFileSync(join(this.record.siteDir, file), 'utf8')), listed(text)]
    const shared = [...now].filter((line) => old.has(line)).length
    return shared * 2 > Math.min(old.size, now.size) || old.size + now.size === 0
  }

  private freeFile(title: string): string {
    const slug = slugify(title, this.settings.language).replace(/^_+/, '') || 'recipe'
    // A name that starts with a day would date the recipe, and lose that part of its address.
    const wanted = readName(`content/${slug}.md`).name === slug ? slug : `recipe-${slug}`
    const fileOf = (name: string) => `content/recipes/${name}.md`
    const isTaken = (name: string) =>
      this.names.has(fold(name)) ||
      UNFIT.test(name) ||
      !isWindowsName(name) ||
      isEnginePath(`/${name}/`) ||
      this.record.has(fileOf(name))
    const name = this.firstFree('', wanted, isTaken)
    this.names.add(fold(name))
    return fileOf(name)
  }

  /** Without an `id`, a recipe is an earlier one if it has its title and most of its `text`. */
  find(from: string, id: string, title: string, text: string): Place {
    const isOther = (source: string): boolean => {
      if (this.restores) this.record.forgetIfGone(source)
      const file = this.record.get(source)?.file
      if (this.claimed.has(source)) return true
      return !id && !!file && this.record.has(file) && !this.isAlike(file, text)
    }
    const name = id ? `${from} id ${id} #` : `${from} title ${title} #`
    let count = 1
    while (isOther(name + count)) count++
    const source = name + count
    this.claimed.add(source)
    const old = this.record.get(source)
    if (old) return { source, file: old.file }
    const twins = this.strangers.get(title) ?? []
    const at = twins.findIndex(({ file }) => this.isAlike(file, text))
    const [twin] = at < 0 ? [] : twins.splice(at, 1)
    return twin
      ? { source, file: twin.file, isPresent: true }
      : { source, file: this.freeFile(title) }
  }
}
