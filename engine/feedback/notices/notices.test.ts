import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { startMailServer, startWebhook } from '../../../test-support/notices.js'
import { openNotices } from './notices.js'

const QUICK = { gather: 10, gap: 10, longestGap: 50, timeout: 60_000, shutdown: 60_000 }
/** Nothing is sent until `close`. */
const NEVER = { ...QUICK, gather: 600_000 }
const SITE = {
  title: 'Blog',
  basePath: '/food/',
  origins: ['https://blog.example'],
  pagesOrigin: '',
  recipes: [{ id: 'soup', formerIds: [], title: 'Leek soup' }],
}
const REVIEW = { form: 'feedback', recipe: 'soup', rating: 4, maxRating: 5, fields: {} }
const review = (id, more = {}) => ({
  id,
  ...REVIEW,
  name: '',
  email: '',
  subject: '',
  message: 'Good',
  ...more,
})
const until = (check) => vi.waitFor(check, { timeout: 30_000 })

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (name.startsWith('PARBOIL_')) vi.stubEnv(name, '')
})
afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

async function started(starting) {
  const server = await starting
  onTestFinished(server.stop)
  return server
}

async function open(env, { timing = NEVER, stored = [], site = {}, isPreview = false } = {}) {
  for (const [name, value] of Object.entries<string>(env)) vi.stubEnv(name, value)
  const errors = []
  vi.spyOn(console, 'error').mockImplementation((line) => errors.push(line))
  const store = { list: async () => stored ?? Promise.reject(new Error('Down')) }
  const notices = await openNotices({
    site: () => ({ ...SITE, ...site }),
    store,
    timing,
    isPreview,
  })
  onTestFinished(notices.close)
  return { ...notices, errors }
}

test('a burst is one email and one post, and a retry is no news, even after a restart', async () => {
  const [mail, hook] = [await started(startMailServer()), await started(startWebhook())]
  const notices = await open({ ...mail.env, ...hook.env }, { stored: [review('old')] })
  for (const id of ['old', 0, ...Array(25).keys()]) notices.add(review(String(id)))
  await notices.close()
  expect(mail.received).toMatchObject([{ to: ['owner@example.com'] }])
  expect(mail.received[0].head).toMatch(/^Subject: Blog: 25 new messages\r$/m)
  expect(mail.received[0].head).toMatch(/^From: blog@example.com\r$/m)
  expect(mail.received[0].body.match(/Leek soup {2}4 of 5/g)).toHaveLength(20)
  expect(mail.received[0].body).toContain('And 5 more.')
  expect(hook.received).toHaveLength(1)
  expect(JSON.parse(hook.received[0].body).text).toMatch(/^Blog: 25 new messages\n/)
  expect(notices.errors).toEqual([])
})

test('an inbox that cannot be listed stops neither the start nor a notice', async () => {
  const hook = await started(startWebhook())
  const notices = await open(hook.env, { stored: null })
  notices.add(review('a'))
  await notices.close()
  expect(hook.received).toHaveLength(1)
})

test('what follows a notice waits for the next', async () => {
  const hook = await started(startWebhook())
  const notices = await open(hook.env, { timing: { ...QUICK, gap: 600_000, longestGap: 600_000 } })
  notices.add(review('a'))
  await until(() => expect(hook.received).toHaveLength(1))
  notices.add(review('b'))
  await new Promise((resolve) => setTimeout(resolve, 100))
  notices.add(review('c'))
  await notices.close()
  const subjects = hook.received.map(({ body }) => JSON.parse(body).text.split('\n')[0])
  expect(subjects).toEqual(['Blog: 1 new message', 'Blog: 2 new messages'])
})

test("a reader's text reaches no header, and neither pings nor formats", async () => {
  const [mail, hook] = [await started(startMailServer()), await started(startWebhook())]
  const notices = await open({ ...mail.env, ...hook.env })
  const text = 'READER\r\nBcc: x@example.com\r\n.\r\n<!channel> ``` @everyone'
  const message = text + '🍋'.repeat(5000)
  notices.add(review('a', { name: text, subject: text, email: 'READER@example.com', message }))
  await notices.close()
  expect(mail.received).toMatchObject([{ to: ['owner@example.com'] }])
  expect(mail.received[0].head + JSON.stringify(hook.received[0].headers)).not.toMatch(/READER|Bcc/)
  const post = JSON.parse(hook.received[0].body)
  expect(post).toMatchObject({ mrkdwn: false, allowed_mentions: { parse: [] } })
  expect(post.text).toContain('&lt;!channel&gt;')
  expect(post.text).not.toContain('READER@')
  expect(post.content.match(/`+/g)).toEqual(['```', '```'])
  expect(post.content.length).toBeLessThan(2000)
})

test.each([
  [{}, {}, 'parboil feedback list'],
  [{ PARBOIL_ADMIN_PASSWORD: 'p' }, {}, 'at https://blog.example/food/_admin/\n'],
  [{ PARBOIL_ADMIN_PASSWORD: 'p' }, { site: { origins: [] } }, 'at /_admin/ on'],
  [
    { PARBOIL_ADMIN_PASSWORD: 'p' },
    { site: { pagesOrigin: 'https://blog.example' } },
    'at /_admin/ on',
  ],
  [{ PARBOIL_ADMIN_PASSWORD: 'p' }, { isPreview: true }, 'preview'],
])('with %j and %j, a plain notice says %j', async (env, options, hint) => {
  const hook = await started(startWebhook())
  const url = `${hook.env.PARBOIL_WEBHOOK_URL.replace('//', '//me:pw@')}#text`
  const notices = await open({ ...env, PARBOIL_WEBHOOK_URL: url }, options)
  notices.add(review('a', { message: 'Salt & pepper' }))
  await notices.close()
  expect(hook.received[0].body).toContain(hint)
  expect(hook.received[0].body).toContain('> Salt & pepper')
  expect(hook.received[0].headers.authorization).toBe(`Basic ${btoa('me:pw')}`)
})

test('a notice that fails is reported, and goes later', async () => {
  const answers = [500, 302, 'none', 200]
  const hook = await started(
    startWebhook((response) => {
      const status = answers.shift()
      if (status !== 'none') response.writeHead(status, { location: '/other' }).end()
    }),
  )
  const notices = await open(hook.env, { timing: { ...QUICK, timeout: 3000 } })
  notices.add(review('a'))
  await until(() => expect(answers).toEqual([]))
  await notices.close()
  expect(hook.received.map(({ url }) => url)).toEqual(Array(4).fill('/hook/SECRET'))
  expect(notices.errors).toEqual(
    ['it answered with status 500', 'it answered with status 302', 'no answer in time'].map(
      (why) =>
        `PARBOIL_WEBHOOK_URL  The notice of 1 message was not sent (${why}). It will be tried again.`,
    ),
  )
})

test('servers that never answer do not hold up the end', async () => {
  const mail = await started(startMailServer({ onData() {} }))
  const hook = await started(startWebhook(() => {}))
  const notices = await open(
    { ...mail.env, ...hook.env },
    { timing: { ...NEVER, timeout: 600_000, shutdown: 1000 } },
  )
  notices.add(review('a'))
  await notices.close()
  expect(notices.errors).toEqual(
    Array(2).fill(expect.stringMatching(/in time\). See your inbox.$/)),
  )
})

test('a wrong password is reported before any feedback comes, and is not shown', async () => {
  const { env } = await started(startMailServer())
  const { errors } = await open({
    ...env,
    PARBOIL_SMTP_URL: env.PARBOIL_SMTP_URL.replace('%2F1', ''),
  })
  await until(() =>
    expect(errors).toEqual([expect.stringMatching(/^PARBOIL_SMTP_URL .*Invalid login/)]),
  )
  expect(errors[0]).not.toContain('SECRET')
})

test('smtps refuses a certificate that cannot be checked', async () => {
  const mail = await started(startMailServer({ secure: true }))
  const notices = await open({
    ...mail.env,
    PARBOIL_SMTP_URL: mail.env.PARBOIL_SMTP_URL.replace('smtp', 'smtps'),
  })
  notices.add(review('a'))
  await notices.close()
  expect(mail.received).toEqual([])
  expect(notices.errors.at(-1)).toMatch(/not sent.*certificate/)
})

const TO = { PARBOIL_MAIL_TO: 'me@example.com' }
test.each([
  [{ PARBOIL_WEBHOOK_URL: 'hooks.example/SECRET' }, 'PARBOIL_WEBHOOK_URL'],
  [{ PARBOIL_WEBHOOK_URL: '"https://hooks.example/SECRET"' }, 'PARBOIL_WEBHOOK_URL'],
  [{ ...TO, PARBOIL_SMTP_URL: 'https://me:SECRET@mail.example' }, 'PARBOIL_SMTP_URL'],
  [{ ...TO, PARBOIL_SMTP_URL: 'smtp://me:12#SECRET@mail.example' }, 'PARBOIL_SMTP_URL'],
  [{ ...TO, PARBOIL_SMTP_URL: 'smtp://me:%SECRET@mail.example' }, 'PARBOIL_SMTP_URL'],
  [{ ...TO, PARBOIL_SMTP_URL: 'smtp://me:a/SECRET@mail.example' }, 'PARBOIL_SMTP_URL'],
  [TO, 'PARBOIL_SMTP_URL'],
  [{ PARBOIL_SMTP_URL: 'smtp://me:SECRET@mail.example' }, 'PARBOIL_MAIL_TO'],
  [{ PARBOIL_MAIL_TO: 'me' }, 'PARBOIL_MAIL_TO'],
  [{ ...TO, PARBOIL_MAIL_FROM: 'Me <me@example.com>' }, 'PARBOIL_MAIL_FROM'],
])('%j is an error at the start', async (env, variable) => {
  const error = await open(env).catch((it) => it)
  expect(error.problems).toMatchObject([{ file: variable }])
  expect(error.stack).not.toContain('SECRET')
})
