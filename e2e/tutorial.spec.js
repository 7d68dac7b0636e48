import { mkdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { snapshot } from '../test-support/output.js'
import { makeSite, parboil, startParboil, writeFiles } from '../test-support/site.js'
import { card, filter, recipe, star, whenLive } from './reader.js'

const CONTENT = { 'content/soup.md': recipe('Soup'), 'content/stew.md': recipe('Stew') }
const tutorial = readFileSync(new URL('../docs/developers/tutorial.md', import.meta.url), 'utf8')
const steps = tutorial.split(/^## \d\. /m).slice(1)

function patched(text, diff) {
  for (const hunk of diff.split('@@\n')) {
    const without = (sign) =>
      hunk.replace(new RegExp(`^[${sign}].*\n`, 'gm'), '').replace(/^./gm, '')
    expect(text.split(without('+')), `The place of:\n${hunk}`).toHaveLength(2)
    text = text.replace(without('+'), () => without('-'))
  }
  return text
}

/** Writes or patches the file of each block of code in a step. */
function follow(step, dir) {
  const blocks = [...step.matchAll(/^`(\S+)`\n\n```(\w+)\n([^]*?)^```$/gm)]
  expect(blocks).toHaveLength(step.match(/^```$/gm).length)
  for (const [, file, kind, code] of blocks) {
    const text = kind === 'diff' ? patched(readFileSync(join(dir, file), 'utf8'), code) : code
    writeFiles(dir, { [file]: text })
  }
}

test('each step of the tutorial works, and the last ends with the starter', async ({ page }) => {
  test.slow()
  const dir = makeSite(CONTENT)
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => /hydration/i.test(message.text()) && errors.push(message.text()))
  let server
  async function take(number) {
    follow(steps[number - 1], dir)
    const { status, stderr } = await parboil(['build', dir, '--strict'])
    expect(status, stderr).toBe(0)
    server ??= await startParboil('serve', dir)
    await page.goto(server.url)
    if (number > 2) await whenLive(page)
  }
  expect(steps).toHaveLength(6)

  try {
    await take(1)
    await page.getByRole('link', { name: 'Soup' }).click()
    await expect(page.locator('main')).toContainText('Cook it.')
    await expect(page.locator('script')).toHaveCount(0)

    await take(2)
    await page.getByRole('link', { name: 'Soup' }).click()
    await page.getByRole('link', { name: 'quick' }).click()
    await expect(page.locator('article')).toHaveCount(2)
    await expect(page.locator('body')).toHaveCSS('padding-top', '16px')
    await expect(page.locator('script')).toHaveCount(0)

    await take(3)
    await star(card(page, 'Soup'), 4).check()
    await star(card(page, 'Stew'), 2).check()
    await page.reload()
    await expect(star(card(page, 'Soup'), 4)).toBeChecked()

    await take(4)
    await filter(page).fill('3')
    await expect(card(page, 'Stew')).toBeHidden()
    await expect(card(page, 'Soup')).toBeVisible()

    await take(5)
    await star(card(page, 'Soup'), 5).check()
    await card(page, 'Soup').getByRole('button', { name: 'Send feedback' }).click()
    await expect(card(page, 'Soup').getByRole('status')).toContainText('Thank you')
    const { stdout } = await parboil(['feedback', 'list', dir, '--json'])
    expect(JSON.parse(stdout)).toMatchObject([{ recipe: 'soup', rating: 5 }])

    mkdirSync(join(dir, 'themes/mine'), { recursive: true })
    for (const it of ['theme', 'components'])
      renameSync(join(dir, it), join(dir, 'themes/mine', it))
    await take(6)
    await expect(star(card(page, 'Soup'), 5)).toBeChecked()
  } finally {
    await server?.stop()
  }
  expect(errors).toEqual([])

  const cwd = makeSite(CONTENT)
  await parboil(['new', 'theme', 'mine'], { cwd })
  for (const folder of ['themes', 'content']) {
    expect(snapshot(join(dir, folder))).toEqual(snapshot(join(cwd, folder)))
  }
})
