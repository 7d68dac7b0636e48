import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyExample, parboil } from '../test-support/site.js'

test("the example blog's list of 12 is at most 43 kB of HTML", async () => {
  const dir = copyExample()
  const { status, stderr } = await parboil(['build', dir])
  expect(status, stderr).toBe(0)
  const page = readFileSync(join(dir, '_site/index.html'))
  expect(String(page).match(/<article class="recipe-content card"/g)).toHaveLength(12)
  expect(page.length).toBeLessThanOrEqual(43_000)
})
