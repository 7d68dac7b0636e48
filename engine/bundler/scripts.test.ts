import { expect, test } from 'vitest'
import { makeSite } from '../../test-support/site.js'
import { compileTheme } from './compile-theme.js'

test('a component brings what it uses of parboil/browser, and no namesake module', async () => {
  const { scripts, assets } = await compileTheme(
    makeSite({
      'components/a-box.ts': `import { conditionsHold } from 'parboil/browser'
        export default { name: 'the component', methods: { conditionsHold, load: () => import('./lib/a-box.js') } }`,
      'components/lib/a-box.ts': "export { stepEdits } from 'parboil/browser'",
    }),
    '/',
    true,
  )
  const { file, imports } = scripts.components.get('a-box')
  const code = [file, ...imports].map((name) => assets.get(name)).join()
  expect(assets.get(file)).toContain('the component')
  expect(code).toContain('function conditionsHold')
  expect(code).not.toMatch(/function (stepEdits|loadFragment)/)
})
