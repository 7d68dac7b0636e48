import { expect, test } from 'vitest'
import type { Changes } from './changes.js'
import { FRAGMENT, packList, unpackList } from './link.js'
import { adding, type Entry, listOf, receiving } from './list.js'
import { addingWeek, mealsOf, planning, unplanning } from './plan.js'
import { addDays, isDay, mondayOf } from './week.js'

const line = (text: string) => ({ kind: 'ingredient' as const, text })
const soup = { title: 'Soup 汤', url: '/soup/', servings: 4, lines: [line('1 onion')] }
const entry: Entry = { ...soup, version: 1, factor: 1 }

function reader() {
  const stored = new Map<string, unknown>()
  const apply = (changes: Changes) =>
    changes.forEach(([key, value]) =>
      value === null ? stored.delete(key) : stored.set(key, value),
    )
  return { stored, apply }
}

test.each([
  { version: 2 },
  { factor: 0 },
  { title: 3 },
  { url: 'https://example.com/' },
  { url: '//example.com/' },
  { lines: [null] },
  { lines: [{ ...line('a'), link: 'javascript:1' }] },
  { lines: [{ ...line('a'), marks: [{ start: 0, end: 9 }] }] },
])('an entry with %j is not read, from storage or from a link', async (fault) => {
  const list = new Map([['shopping:a', Object.assign({ ...entry }, fault)]])
  expect(listOf({ stored: list }).size).toBe(0)
  expect(await unpackList((await packList(list)) ?? '')).toBeNull()
})

test('a link gives back its list, and only keys of the list', async () => {
  const list = new Map([['shopping:a', entry]])
  expect(await unpackList((await packList(list)) ?? '')).toEqual(list)
  expect(await unpackList((await packList(new Map([['rating:a', entry]]))) ?? '')).toBeNull()
})

test('a link with endless nesting is not read', async () => {
  const extra: unknown = JSON.parse('['.repeat(100) + ']'.repeat(100))
  const list = new Map([['shopping:a', { ...entry, extra }]])
  expect(await unpackList((await packList(list)) ?? '')).toBeNull()
})

test('a list that is too long is neither sent nor unpacked', async () => {
  const entries: [string, Entry][] = [['shopping:a', { ...entry, title: 'a'.repeat(300_000) }]]
  expect(await packList(new Map(entries))).toBeNull()
  const json = new Blob([JSON.stringify({ version: 1, entries })])
  const bytes = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer()
  expect(await unpackList(`${FRAGMENT}${Buffer.from(bytes).toString('base64url')}z`)).toBeNull()
})

test('a recipe that is added again keeps its ticks, unless more of it is needed', () => {
  const list = new Map([
    ['shopping:a', { ...entry, lines: [{ ...line('1 onion'), isTicked: true }] }],
  ])
  const isTicked = (factor: number) =>
    listOf({ stored: new Map(adding(list, 'shopping:a', soup, factor)) }).get('shopping:a')
      ?.lines[0]?.isTicked
  expect([0.5, 1, 2].map(isTicked)).toEqual([true, true, undefined])
})

test('a received list loses no line, and doubles no recipe that both have at one scale', () => {
  const received = (own: Record<string, Entry>, sent: Record<string, Entry>) => {
    const state = reader()
    state.apply(Object.entries(own))
    state.apply(receiving(listOf(state), new Map(Object.entries(sent))))
    return [...listOf(state)].map(([key, it]) => [key.slice(9), it.factor, it.lines.length])
  }
  const own = { 'shopping:a': entry, 'shopping:a /b/': entry }
  expect(received(own, { ...own, 'shopping:a': { ...entry, lines: [line('1 leek')] } })).toEqual([
    ['a', 1, 2],
    ['a /b/', 1, 1],
  ])
  expect(received(own, { ...own, 'shopping:a': { ...entry, factor: 2 } })).toEqual([
    ['a', 1, 1],
    ['a /b/', 1, 1],
    ['a:sent', 2, 1],
    ['a:sent /b/', 1, 1],
  ])
})

test('a week adds each of its own meals, and a recipe’s copy goes with its last meal', () => {
  const state = reader()
  for (const day of ['2026-03-22', '2026-03-23', '2026-03-29', '2026-03-30'])
    state.apply(planning(soup, day, 1.5))
  state.apply(addingWeek(state, '2026-03-23'))
  state.apply(addingWeek(state, '2026-03-23'))
  expect([...listOf(state).values()]).toMatchObject([{ factor: 1.5 }, { factor: 1.5 }])
  for (const meal of mealsOf(state)) state.apply(unplanning(state, meal))
  state.apply(addingWeek(state, '2026-03-23'))
  expect(state.stored.size).toBe(0)
})

test('days are reckoned across years, and only real ones count', () => {
  expect(['2027-01-03', '2027-01-04'].map(mondayOf)).toEqual(['2026-12-28', '2027-01-04'])
  expect(addDays('2028-02-28', 2)).toBe('2028-03-01')
  expect(['2026-02-28', '2026-02-30', '2026-13-01', 5].map(isDay)).toEqual([
    true,
    false,
    false,
    false,
  ])
})
