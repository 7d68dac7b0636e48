import { execSync } from 'node:child_process'
import { copyFileSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { makeSite, parboil, startParboil, writeFiles } from '../test-support/site.js'
import { card, filter, isComplaint, recipe, star, whenLive } from './reader.js'

const TARBALL = 'parboil-theme-mine-0.1.0.tgz'

const npm = (cwd, command) =>
  execSync(`npm ${command} --offline --no-audit --no-fund --no-update-notifier`, {
    cwd,
    stdio: 'pipe',
  })

/** Packs the starter, with a live shortcode added, into `site`. */
async function packTheme(site) {
  const cwd = makeSite({ 'content/a.md': 'A' })
  await parboil(['new', 'theme', 'mine'], { cwd })
  const theme = join(cwd, 'themes/mine')
  writeFiles(theme, {
    'theme/functions.ts': `${readFileSync(join(theme, 'theme/functions.ts'))}
      import { addShortcode, getTemplatePart } from 'parboil'
      addShortcode('eggs', ({ start }, content) =>
        getTemplatePart('components/egg-counter', null, { start: Number(start), content }))`,
    'theme/components/egg-counter.ts': `import { html } from 'parboil'
      export default ({ start, content }) => html\`<div is="egg-counter" inline-template :start="\${start}">
        <div>\${content}<button type="button" @click="eggs++">Eggs: {{ eggs }}</button></div>
      </div>\``,
    'components/egg-counter.ts': `import { ref } from 'vue'
      export default { props: { start: Number }, setup: (props) => ({ eggs: ref(props.start) }) }`,
    'components/egg-counter.css': '.egg-counter { color: rgb(1, 2, 3) }',
  })
  npm(theme, 'pack')
  copyFileSync(join(theme, TARBALL), join(site, TARBALL))
  rmSync(cwd, { recursive: true })
}

test('a packed theme works in another site, with a live shortcode', async ({ page }) => {
  const site = makeSite({
    'package.json': '{}',
    'content/site.yml': 'parentTheme: parboil-theme-mine',
    'content/soup.md': recipe('Soup').replace(
      'About Soup.',
      'Hot.\n\n[eggs start="2"]Add {{ eggs }}[/eggs]',
    ),
    'content/stew.md': recipe('Stew'),
    'theme/footer.js': `import { html } from 'parboil'
      export default () => html\`<footer>My own footer</footer>\``,
  })
  await packTheme(site)
  npm(site, `install ./${TARBALL}`)
  const { status, stderr } = await parboil(['build', '--strict'], { cwd: site })
  expect(status, stderr).toBe(0)

  const server = await startParboil('serve', site)
  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => isComplaint(message) && complaints.push(message.text()))
  try {
    await page.goto(`${server.url}soup/`)
    await whenLive(page)
    await page.getByRole('button', { name: 'Eggs: 2' }).click()
    await expect(page.locator('.egg-counter')).toHaveText(/^\s*Add \{\{ eggs \}\}\s*Eggs: 3$/)
    await expect(page.locator('.egg-counter')).toHaveCSS('color', 'rgb(1, 2, 3)')
    await expect(page.locator('footer')).toHaveText('My own footer')

    await star(page, 4).check()
    await page.getByRole('button', { name: 'Send feedback' }).click()
    await expect(page.getByRole('status')).toContainText('Thank you')
    const { stdout } = await parboil(['feedback', 'list', site, '--json'])
    expect(JSON.parse(stdout)).toMatchObject([{ recipe: 'soup', rating: 4 }])

    await page.getByRole('link', { name: 'quick' }).click()
    await whenLive(page)
    await filter(page).fill('3')
    await expect(card(page, 'Stew')).toBeHidden()
    await expect(card(page, 'Soup')).toBeVisible()
  } finally {
    await server.stop()
  }
  expect(complaints).toEqual([])
})
