import { expect, onTestFinished, test, vi } from 'vitest'
import { makeDatabase, POSTGRES, submission } from '../../../test-support/inbox.js'
import { modelOf } from '../../../test-support/model.js'
import { makeSite } from '../../../test-support/site.js'
import { feedbackSiteOf } from '../../site/generated/feedback-site.js'
import { submissionsAsCsv } from '../moderation/csv.js'
import { submissionsAsJson } from '../moderation/format.js'
import { moderate } from '../moderation/moderate.js'
import { openStore } from '../store/open-store.js'
import { importFeedback } from './import.js'

const site = feedbackSiteOf(
  modelOf({
    'soup.md': 'title: Leek Soup\naliases: [/broth/]',
    'stew.md': 'title: Stew\nmaxRating: 10',
    'posts/trip.md': 'title: Trip',
  }).site,
)
const HEAD = 'recipe,rating,name,message,created_at\n'

async function inbox(siteDir = makeSite()) {
  const store = await openStore(siteDir, { isImport: true })
  onTestFinished(() => store.close())
  const run = (text, more = {}) =>
    importFeedback('in.csv', Buffer.from(text), { siteDir, site, store, ...more })
  return { siteDir, store, run }
}

const zoe = {
  form: 'feedback',
  recipe: 'soup',
  rating: 4,
  maxRating: 5,
  name: 'Zoë',
  message: '- Good, "very"\ngood',
  fields: {},
  status: 'pending',
}
const CELL = '"- Good, ""very""\r\ngood"'
const TIME = '2026-03-25T09:30:41.250Z'
const sent = { recipe: 'soup', rating: '4', name: zoe.name, message: zoe.message }
const client = { ip: '192.0.2.1', user_agent: 'Browser', referrer: 'https://example.com/' }
const SHAPES = {
  plain: `${HEAD}soup,4,Zoë,${CELL},${TIME}\n`,
  'Netlify CSV': `"rating","name","message","recipe","ip","user_agent","referrer","created_at"\n"4","Zoë",${CELL},"soup","192.0.2.1","Browser","","${TIME}"`,
  'Netlify JSON': JSON.stringify([
    { id: 'abc', name: 'Z', data: { ...sent, ...client }, created_at: TIME, form_name: 'feedback' },
  ]),
  'Formspree CSV': `_date,_form,message,name,rating,recipe,_status\n2026-03-25T09:30:41.250311,feedback,${CELL},Zoë,4,soup,{}\n`,
  'Formspree JSON': JSON.stringify({
    fields: ['_date'],
    submissions: [{ _date: '2026-03-25T09:30:41.250311', _id: 2, _status: {}, ...sent }],
  }),
  'semicolons and Windows-1252': Buffer.from(
    `sep=;\r\nRecipe;Rating;Name;Message;Created At\r\nsoup;4,0;Zoë;${CELL};25.03.2026 09:30\r\n;;;;\r\n`,
    'latin1',
  ),
  'tabs and UTF-16': Buffer.from(
    `\ufeff${HEAD.replaceAll(',', '\t')}soup\t4.0\tZoë\t${CELL}\t3/25/26 9:30:41 AM\r\n`,
    'utf16le',
  ),
  'a title, a guard and a day number': `\ufeffMy reviews\n\n${HEAD}Leek Soup,4/5,Zoë,"'${CELL.slice(1)},46106.39630787\n`,
  'only the day': `${HEAD}/soup/,4,Zoë,${CELL},25-Mar-26\n`,
}

test.each(Object.keys(SHAPES))('%s is read, and known again in every other shape', async (name) => {
  const { store, run } = await inbox()
  expect((await run(SHAPES[name])).problems).toEqual([])
  const list = await store.list()
  const createdAt = expect.stringContaining(
    name === 'only the day' ? '2026-03-25' : TIME.slice(0, 16),
  )
  expect(list).toEqual([{ ...zoe, id: expect.any(String), email: '', subject: '', createdAt }])
  for (const [other, text] of Object.entries(SHAPES)) {
    expect(await run(text), other).toMatchObject({ added: [], known: 1, problems: [] })
  }
})

test('votes that look alike stay apart, and a row that stands twice comes once', async () => {
  const { store, run } = await inbox()
  const votes = (...times) => HEAD + times.map((it) => `soup,5,,,2026-03-01 ${it}\n`).join('')
  const counts = []
  for (const text of [
    votes('10:00:05', '10:00:05'),
    votes('10:00:40'),
    votes('10:00', '10:00'),
    votes('10:00', '10:00', '10:00') + votes('10:01'),
  ]) {
    await run(text)
    counts.push((await store.list()).length)
  }
  expect(counts).toEqual([1, 2, 2, 4])
})

test('letters that a spreadsheet lost do not make a new submission, but other letters do', async () => {
  const { run } = await inbox()
  await run(`${HEAD}soup,5,李明,好喝 🍲,${TIME}`)
  expect((await run(`${HEAD}broth,5,??,?? ??,2026-03-25 09:30`)).added).toEqual([])
  expect((await run(`${HEAD}soup,5,王芳,太咸,2026-03-25`)).added).toHaveLength(1)
})

test('each bad row is named by its line, and the rest is imported', async () => {
  const { store, run } = await inbox()
  const { problems } = await run(`${HEAD}soup,5,A,"Two
lines",2026-03-01
soup,6,B,,2026-03-01
soup,4.5,C,,2026-03-01
,4,D,,2026-03-01
soup,4,E,,someday
soup,4,F,Nice, thanks,2026-03-01
soup,4,G,"Never closed,2026-03-01
stew,9,H,"Fine",2026-03-02
pie,0,I,A 9" tin,2026-03-03
trip,n/a,J,Hello,2026-03-04
`)
  expect(problems.map(({ line, level }) => `${line} ${level}`)).toEqual([
    ...[4, 5, 6, 7, 8, 9].map((line) => `${line} error`),
    '11 warning',
  ])
  expect(await store.list()).toMatchObject([
    { name: 'A' },
    { name: 'H', rating: 9, maxRating: 10 },
    { message: 'A 9" tin', rating: null },
    { form: 'post-comment', maxRating: null },
  ])
})

test('a date that reads two ways needs proof, or the order', async () => {
  const text = `${HEAD}soup,4,A,,03/04/2026 09:30\n`
  const { store, run } = await inbox()
  expect(await run(text)).toMatchObject({ added: [], problems: [{ line: 2, level: 'error' }] })
  await run(text, { order: 'mdy' })
  expect(await run(text)).toMatchObject({ known: 1, problems: [] })
  const { problems } = await run(`${HEAD}soup,4,B,,05/04/2026\nsoup,4,C,,13/04/2026\n`)
  expect(problems).toMatchObject([{ line: 2, message: expect.stringContaining('day first') }])
  const days = (await store.list()).map(({ createdAt }) => createdAt.slice(5, 10))
  expect(days).toEqual(['03-04', '04-05', '04-13'])
})

test('a service’s row has no say in its status, and finds its form by its columns', async () => {
  const { store, run } = await inbox()
  const { spam } = await run(
    `dish,_replyto,_gotcha,_date\nPie,a@example.com,,${TIME}\nX,,x,${TIME}`,
  )
  await run(`recipe,rating,status,_date\nsoup,5,approved,${TIME}`)
  expect(spam).toBe(1)
  expect(await store.list()).toMatchObject([
    { form: 'suggest', recipe: null, email: 'a@example.com', fields: { dish: 'Pie' } },
    { status: 'pending' },
  ])
})

test('what was deleted stays away, unless it is restored from our own export', async () => {
  const { siteDir, store, run } = await inbox()
  const { added } = await run(SHAPES['Formspree JSON'])
  const backup = submissionsAsJson(await store.list())
  await moderate(siteDir, store, 'delete', added)
  const later = `${SHAPES.plain}soup,5,Ann,,${TIME}`
  expect(await run(later)).toMatchObject({ added: [expect.any(String)], known: 1 })
  expect((await run(backup)).added).toEqual(added)
})

test('ticked boxes are a list, and one submission, in CSV as in JSON', async () => {
  const boxes = '{ name: diet, type: checkbox, options: [Vegan, "Hot, very", Raw] }'
  const forms = `forms:\n  wish:\n    fields: [${boxes}]\n`
  const { store, run } = await inbox(makeSite({ 'content/site.yml': forms }))
  const diet = ['Vegan', 'Hot, very']
  await run(`_form,diet,_date\nwish,"Vegan, Hot, very",${TIME}\nwish,"Gone, Raw",${TIME}`)
  const both = [diet, ['Gone', 'Raw']].map((it) => ({ _form: 'wish', diet: it, _date: TIME }))
  expect((await run(JSON.stringify(both))).known).toBe(2)
  expect((await store.list()).map((it) => it.fields.diet)).toEqual([diet, 'Gone, Raw'])
})

test.each([' soup ', 'ｓｏｕｐ'])('the recipe "%s" is found', async (recipe) => {
  const { store, run } = await inbox()
  await run(JSON.stringify([{ recipe, rating: 4, created_at: TIME }]))
  expect(await store.list()).toMatchObject([{ recipe: 'soup' }])
})

test('a store that puts its own date on a submission is told so, and gets it once', async () => {
  const { store, run } = await inbox()
  const own = { ...store, add: (it) => store.add({ ...it, createdAt: undefined }) }
  expect((await run(SHAPES.plain, { store: own })).problems[0].message).toContain('createdAt')
  expect((await run(SHAPES.plain, { store: own })).added).toEqual([])
})

async function filled(changes) {
  const from = await inbox()
  const idea = {
    form: 'suggest',
    recipe: null,
    rating: null,
    maxRating: null,
    fields: { status: 'x' },
  }
  const all = [
    { message: '=1+1' },
    { message: "'=1" },
    { recipe: 'broth' },
    {},
    {},
    idea,
    ...changes,
  ]
  await Promise.all(all.map((it, n) => from.store.add(submission({ id: `aa${n}`, ...it }))))
  await from.store.setStatus('aa0', 'approved')
  await from.store.setStatus('aa1', 'rejected')
  return { ...from, list: await from.store.list() }
}
const awkward = [
  { message: ' e\u0301\u001b\r\n汤🍲\ufffd', fields: { diet: ['a, b'], empty: '', ip: 'x' } },
]

test.each([
  ['JSON', submissionsAsJson, awkward],
  ['CSV', (list) => submissionsAsCsv(list, false), []],
])('our own %s export comes back as it was', async (_, format, changes) => {
  const { list, run } = await filled(changes)
  const to = await inbox()
  expect((await to.run(format(list))).problems).toEqual([])
  expect(await to.store.list()).toEqual(list)
  expect((await run(format(list).replace('aa0', '1.23E+15'))).added).toEqual([])
})

test.skipIf(!POSTGRES)(
  'an inbox moves to PostgreSQL whole, with a warning until it has',
  async () => {
    const { siteDir, list } = await filled(awkward)
    vi.stubEnv('DATABASE_URL', await makeDatabase())
    const warn = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => void (vi.unstubAllEnvs(), warn.mockRestore()))
    await (await openStore(siteDir)).close()
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/^data\/feedback.db .* 7 submissions/)],
    ])
    const to = await inbox(siteDir)
    await to.run(submissionsAsJson(list))
    expect(await to.store.list()).toEqual(list)
    await (await openStore(siteDir)).close()
    expect(warn).toHaveBeenCalledOnce()
  },
)
