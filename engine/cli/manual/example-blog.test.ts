import { expect, onTestFinished, test } from 'vitest'
import { startParboil } from '../../../test-support/site.js'
import { packageRoot } from '../../common/package.js'

// In the clone itself and not in a copy, since Eleventy looks for templates in all of its folders.
test("the README's first command shows the example blog", async () => {
  const server = await startParboil('dev', packageRoot)
  onTestFinished(() => server.stop())
  const response = await fetch(server.url)
  expect(response.status, server.output()).toBe(200)
  expect(await response.text()).toContain('The Back Burner')
})
