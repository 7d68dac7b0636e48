// How soon `dev` shows an edit.
import { chromium } from '@playwright/test'
import { startParboil } from '../../../test-support/site.js'
import { findBrowser } from '../../find-browser.js'
import { edit, makeBlog } from '../blogs.js'
import { median } from '../timing.js'

/** From saving a recipe until a frame of the open page has the new words. */
async function saveToBrowser(dir, saves) {
  const server = await startParboil('dev', dir)
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ['--disable-background-networking'],
  })
  try {
    const page = await browser.newPage()
    let shown = () => {}
    await page.exposeFunction('onShown', (text, at) => shown(text, at))
    await page.addInitScript(() => {
      const look = () =>
        document.querySelector('.site-footer')
          ? window.onShown(document.body.textContent, Date.now())
          : requestAnimationFrame(look)
      requestAnimationFrame(look)
    })
    await page.goto(`${server.url}dish-3/`)
    const times = []
    for (let save = 0; save < saves; save++) {
      await page.waitForTimeout(1000)
      const start = Date.now()
      const words = edit(dir)
      times.push(
        await new Promise(
          (resolve) => (shown = (text, at) => text.includes(words) && resolve(at - start)),
        ),
      )
    }
    return median(times)
  } finally {
    await browser.close()
    await server.stop()
  }
}

export default async ({ count = 1000, runs = 9 }) => ({
  'default theme': {
    recipes: count,
    'save to browser, ms': await saveToBrowser(await makeBlog('default', count), runs),
  },
})
