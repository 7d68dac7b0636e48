// What the tests of ratings, the filter, feedback and storage share.
import { expect, test } from '@playwright/test'
import { buildSite, parboil, startParboil } from '../test-support/site.js'

export const recipe = (title, extra = '') =>
  `---\ntitle: ${title}\ntags: [quick]\n${extra}\n---\nAbout ${title}.\n\n## Ingredients\n\n- 1 egg\n\n## Steps\n\n1. Cook it.\n`

/** Serves a site of `files` to the tests of one file, and fails any that leaves an uncaught error. */
export function serveSite(files) {
  let server, dir, errors
  test.beforeAll(async () => {
    const built = await buildSite(files)
    expect(built.status, built.stderr).toBe(0)
    dir = built.dir
    server = await startParboil('serve', dir)
  })
  test.afterAll(() => server?.stop())
  test.beforeEach(({ context }) => {
    errors = []
    context.on('weberror', (event) => errors.push(event.error().message))
    context.on('console', (message) => {
      if (/hydration|vue warn|\w+Error/i.test(message.text())) errors.push(message.text())
    })
  })
  test.afterEach(() => expect(errors).toEqual([]))

  const url = (path = '') => new URL(path, server.url).href
  return {
    url,
    async open(page, path) {
      await page.goto(url(path))
      await whenLive(page)
    },
    run: (...args) => parboil([...args, dir]),
    inbox: async () => JSON.parse((await parboil(['feedback', 'list', dir, '--json'])).stdout),
  }
}

/** Whether a console message is a page's warning or error. Playwright warns of each worker that it blocks. */
export const isComplaint = (message) =>
  ['warning', 'error'].includes(message.type()) && !message.text().endsWith('by Playwright')

/** Runs in the page. Vue has no public sign that an async component is waiting. */
function hasLateCodeArrived() {
  const isDue = ({ parboilWhen }, element) => {
    const range = document.createRange()
    range.selectNode(element)
    const { top, bottom, height } = range.getBoundingClientRect()
    const isSeen = height > 0 && bottom > 0 && top < innerHeight
    return parboilWhen === 'idle' || (parboilWhen === 'visible' && isSeen)
  }
  function waits({ component, children, el } = {}) {
    if (!component) return Array.isArray(children) && children.some((it) => it && waits(it))
    const { props, subTree } = component
    if (!props.parboilName || subTree.type.__asyncResolved) return waits(subTree ?? undefined)
    return el instanceof Element && !el.hasAttribute('data-unloaded') && isDue(props, el)
  }
  return !waits(document.querySelector('#site-wrapper')._vnode)
}

/** Waits for the page and for what hydrates when idle or in sight, until early taps are passed on. */
export async function whenLive(page) {
  await page.locator('#site-wrapper[data-ready]').waitFor()
  await page.waitForFunction(hasLateCodeArrived)
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 5)))
}

export const card = (page, title) => page.locator('.recipe-content', { hasText: `Rate ${title}` })

export const star = (scope, value) => scope.locator(`input[name=rating][value="${value}"]`)

/** A card keeps a star only once its code has come. */
export async function rate(scope, value) {
  await star(scope, value).check()
  await whenLive(star(scope, value).page())
}

export const filter = (page) => page.locator('#minimum-rating-input')

/** Holds back the page's scripts until the returned function is called. */
export async function holdScripts(page, pattern = '**/*.js') {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route(pattern, (route) => released.then(() => route.continue()))
  return release
}

/** Stores entries for a site with no path prefix. A page reads them when it is next opened. */
export const store = (page, entries) =>
  page.evaluate((all) => {
    for (const [key, value] of Object.entries(all)) {
      localStorage.setItem(`parboil:1:%2F:${key}`, JSON.stringify(value))
    }
  }, entries)
