import { posix } from 'node:path'
import { counted } from '../../common/counted.js'
import type { Problem } from '../../common/problems.js'
import type { Entry } from '../../content/entry.js'
import { PICTURE } from '../../formats/markdown/targets.js'
import { groupBy } from '../order.js'
import { fold, type SiteFiles } from '../source/site-files.js'

const stemOf = (path: string): string => fold(path).replace(/\.\w+$/, '')
const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0)

/** The stems of the recipes that a picture may belong to: `a.1.2`, `a.1` and `a`. */
function ownersOf(picture: string): string[] {
  const stem = stemOf(picture)
  const shorter = stem.replace(/\.\d+$/, '')
  return [...new Set([stem, shorter, shorter.replace(/\.\d+$/, '')])]
}

/** The index of the step that `[step]` or `[section, step]` means. All count from 0. */
function indexOf([first = 0, second]: number[], counts: number[]): number | null {
  if (second === undefined) return first < sum(counts) ? first : null
  return second < (counts[first] ?? 0) ? sum(counts.slice(0, first)) + second : null
}

function withPictures(entry: Entry, pictures: string[], problems: Problem[]): Entry {
  const { file, recipe } = entry
  if (!recipe?.stepCounts) return entry
  const counts = recipe.stepCounts
  const found = pictures.map((path) => ({
    path,
    target: encodeURIComponent(posix.basename(path)),
    numbers: stemOf(path).slice(stemOf(file).length).split('.').slice(1).map(Number),
  }))
  // Older collections count from 0.
  const base = found.some(({ numbers }) => numbers.includes(0)) ? 0 : 1
  const stepPictures = found.flatMap(({ path, target, numbers }) => {
    if (numbers.length === 0) return []
    const step = indexOf(
      numbers.map((number) => number - base),
      counts,
    )
    if (step !== null) return { step, target }
    const message = `The picture ${path} is not shown, since it names none of this recipe's ${counted(sum(counts), 'step')}. Correct its number.`
    problems.push({ level: 'warning', file, message })
    return []
  })
  const image = entry.image ?? found.find(({ numbers }) => numbers.length === 0)?.target ?? null
  const added = stepPictures.map(({ target }) => ({ target, line: undefined, isPicture: true }))
  return {
    ...entry,
    image,
    references: [...entry.references, ...added],
    recipe: { ...recipe, stepPictures },
  }
}

/** Gives each Cooklang recipe the pictures that are named after it: `Soup.jpg`, `Soup.2.jpg`. */
export function withNamedPictures(
  entries: Entry[],
  files: SiteFiles,
  problems: Problem[],
): Entry[] {
  if (!entries.some(({ recipe }) => recipe?.stepCounts)) return entries
  const stems = new Set(entries.map(({ file }) => stemOf(file)))
  const byOwner = groupBy(
    files.all.filter((path) => PICTURE.test(path)),
    (path) => [ownersOf(path).find((stem) => stems.has(stem))],
  )
  return entries.map((entry) =>
    withPictures(entry, byOwner.get(stemOf(entry.file)) ?? [], problems),
  )
}
