import { namesIngredients } from '../tokens/tables.js'
import { chunksOf, runsOf } from '../tokens/units.js'
import { freeSides, placeGroups } from './by-shape.js'
import { isCredit, isRemark, isStepNumber } from './headings.js'
import {
  areMeasured,
  areNames,
  endsSentence,
  hasAmount,
  isName,
  lengthOf,
  opensWithAmount,
  shareOf,
} from './line-tests.js'
import type { Placed } from './outline.js'

/** Which lists a recipe already has from its front matter. */
export interface Given {
  ingredients: boolean
  steps: boolean
}

type Chunk = [Placed, ...Placed[]]

const isList = (zone: Placed['zone'] | undefined) => zone === 'ingredients' || zone === 'amounts'
const textsOf = (chunk: Placed[]) => chunk.filter((unit) => !isName(unit)).map(({ text }) => text)

/** Whether a list, a table or the lines of a paragraph read as ingredients with amounts. */
export function isMeasured(chunk: Chunk): boolean {
  const [{ type, tokens, number }] = chunk
  if (type === 'table') {
    const cells = tokens.filter((token) => token.type === 'inline').map(({ content }) => content)
    return namesIngredients(chunk[0]) || shareOf(cells, opensWithAmount) >= 0.2
  }
  const texts = textsOf(chunk)
  if (type === 'item' && number === undefined) return areMeasured(texts)
  if (type === 'item') return shareOf(texts, opensWithAmount) >= 0.5
  if (type !== 'line' || !areMeasured(texts) || shareOf(texts, endsSentence) > 0.5) return false
  return texts.length > 1 || (opensWithAmount(texts[0] ?? '') && lengthOf(texts[0] ?? '') <= 10)
}

/** Moves a chunk into a zone, along with the name that stands over it. */
function move(chunks: Chunk[], at: number, zone: Placed['zone']): void {
  const above = chunks[at - 1]
  const name = above?.at(-1)
  if (name && name.zone !== zone && name.zone !== 'other' && !name.isFact) {
    const isBareName = above?.length === 1 && lengthOf(name.text) <= 4 && !endsSentence(name.text)
    const isLine = name.type === 'line' && name.text && (isName(name) || (isBareName && at > 1))
    if (name.type === 'heading' ? name.zone === 'open' : isLine && !name.opens) {
      const before = chunks[at - 2]?.[0].zone
      name.opens = name.type === 'heading' && before !== zone
      name.zone = zone
    }
  }
  for (const unit of chunks[at] ?? []) unit.zone = zone
}

function guessIngredients(chunks: Chunk[], isKnown: boolean): void {
  const isOpen = ([first]: Chunk) => first.zone === 'open' && first.type !== 'heading'
  const isBullets = (chunk: Chunk) => chunk[0].type === 'item' && chunk[0].number === undefined
  const firstSteps = chunks.findIndex(([first]) => first.zone === 'steps')
  const candidates = chunks.slice(0, firstSteps < 0 ? undefined : firstSteps).filter(isOpen)
  // One line alone may be a yield, so it starts a list only with another like it.
  const isStart = (chunk: Chunk, at: number) =>
    isMeasured(chunk) &&
    (chunk.length > 1 ||
      chunk[0].type !== 'line' ||
      (isMeasured(candidates[at + 1] ?? chunk) && at + 1 < candidates.length))
  const mayBeStart = (chunk: Chunk) =>
    isBullets(chunk) && (areNames(textsOf(chunk)) || opensWithAmount(chunk[0].text))
  const first = isKnown ? undefined : (candidates.find(isStart) ?? candidates.find(mayBeStart))
  // A list of names is taken for ingredients only while steps are still to come.
  const isSentence = ([unit]: Chunk) =>
    unit.zone === 'open' &&
    (endsSentence(unit.text) || (unit.type === 'item' && lengthOf(unit.text) > 8))
  const end = firstSteps < 0 ? chunks.findLastIndex(isSentence) : firstSteps
  let started = false
  let last: Placed['zone'] | undefined
  for (const [at, chunk] of chunks.entries()) {
    if (isOpen(chunk)) {
      const isMore = isList(last) && isBullets(chunk) && areNames(textsOf(chunk)) && at < end
      const areFewLines = chunk.length < 3 && chunk[0].type === 'line'
      const mayGoOn = isList(last) || (started && !isKnown && !areFewLines)
      if (chunk === first || isMore || (mayGoOn && isMeasured(chunk)))
        move(chunks, at, 'ingredients')
    }
    const [{ zone, type, text }] = chunk
    started ||= isList(zone)
    if (zone !== 'open' || (type !== 'heading' && lengthOf(text) > 8)) last = zone
  }
}

/** Takes the text that follows a list of ingredients out of that list's zone. */
function freeTail(chunks: Chunk[]): void {
  for (const run of runsOf(chunks, (before, next) => before[0].zone === next[0].zone)) {
    if (!isList(run[0][0].zone)) continue
    const isItems = (chunk: Chunk) =>
      isMeasured(chunk) || (chunk[0].number === undefined && areNames(textsOf(chunk)))
    const last = run.findLastIndex(isItems)
    const end = last < 0 ? run.findIndex(([first]) => first.type === 'item') : last
    if (end >= 0) for (const unit of run.slice(end + 1).flat()) unit.zone = 'open'
  }
}

function guessSteps(chunks: Chunk[], given: Given, isKnown: boolean): void {
  const isNumbered = ([first]: Chunk) => first.number !== undefined || isStepNumber(first.text)
  const hasList = chunks.some(([first]) => isList(first.zone))
  const numbered = chunks.find((chunk) => chunk[0].zone === 'open' && isNumbered(chunk))
  let active = !hasList && given.ingredients && !numbered
  for (const [at, chunk] of chunks.entries()) {
    const [{ zone, type, text }] = chunk
    if (zone !== 'open') {
      active = isList(zone) || zone === 'steps' || (active && !isKnown)
      continue
    }
    if (type === 'line' && isCredit(text)) active = false
    else if (chunk === numbered && !hasList && !isKnown) active = true
    if (!active || type === 'heading') continue
    const isText = (type === 'line' || type === 'item') && text !== '' && !isRemark(text)
    const goesOn = chunks[at - 1]?.[0].zone === 'steps'
    const isUnderHeading = chunks[at - 1]?.[0].type === 'heading'
    if (isKnown ? isNumbered(chunk) && isUnderHeading : isText || goesOn) move(chunks, at, 'steps')
    else if (isKnown) active = false
  }
}

/** Where there are no other steps, sentences that end the list of ingredients are the steps. */
function splitOffSteps(units: Placed[]): void {
  const list = units.filter(({ zone, type, isFact }) => isList(zone) && type === 'item' && !isFact)
  const tail = list.slice(list.findLastIndex(({ text }) => opensWithAmount(text)) + 1)
  const isSentence = ({ text }: Placed) =>
    /^\p{Lu}/u.test(text) &&
    lengthOf(text) > 4 &&
    (endsSentence(text) || (lengthOf(text) > 7 && !hasAmount(text)))
  const start = tail.findIndex(isSentence)
  const steps = start < 0 || tail.length === list.length ? [] : tail.slice(start)
  if (
    shareOf(
      steps.map(({ text }) => text),
      endsSentence,
    ) < 0.5
  )
    return
  const [from, to] = [steps[0], steps.at(-1)].map((step) =>
    units.findIndex((unit) => unit === step),
  )
  for (const unit of units.slice(from, (to ?? 0) + 1)) unit.zone = 'steps'
}

/** Finds the lists that no heading announces: a bare list of ingredients, and the text after it. */
export function guess(units: Placed[], given: Given): void {
  const hasGroups =
    !given.ingredients && !units.some(({ zone }) => isList(zone)) && placeGroups(units)
  const parts = chunksOf(units.filter((unit) => !unit.isFact))
  const chunks = parts.flatMap((part) =>
    runsOf(
      part,
      (before, next) => before.zone === next.zone && !before.opens && !isCredit(next.text),
    ),
  )
  const hasSteps = given.steps || units.some(({ zone }) => zone === 'steps')
  if (!hasSteps && !hasGroups) freeTail(chunks)
  const hasIngredients = given.ingredients || units.some(({ zone }) => isList(zone))
  guessIngredients(chunks, hasIngredients)
  guessSteps(chunks, given, hasSteps)
  if (!given.steps && units.every(({ zone }) => zone !== 'steps')) splitOffSteps(units)
  freeSides(units)
  // A fact within a list stays within it.
  let zone: Placed['zone'] = 'open'
  for (const run of runsOf(units, (before, next) => before.isFact === next.isFact)) {
    const next = units[units.indexOf(run[0]) + run.length]
    const isWithin = run[0].isFact && next?.zone === zone && !next.opens
    if (isWithin) for (const unit of run) unit.zone = zone
    zone = run.at(-1)?.zone ?? zone
  }
}
