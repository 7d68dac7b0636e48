// A small site's pages, rendered by a theme without a build.
import { compileTheme } from '../engine/bundler/compile-theme.js'
import { distinct, formatProblem, problemsOf } from '../engine/common/problems.js'
import { Renderer } from '../engine/render/renderer.js'
import { loadSite } from './model.js'
import { makeSite } from './site.js'

const recipe = (title) => `---\ntitle: ${title}\ntags: [warm]\n---\n## Ingredients\n\n- 1 egg`
const INDEX = `import { getTheTitle, html, theContent, theLoop } from 'parboil'
  export default () => theLoop(() => html\`<h2>\${getTheTitle()}</h2>\${theContent()}\`)`

/**
 * `said` is what a build would print of the theme, and `home` the front page. Without a site.yml in
 * `files`, the theme has no parent, which is faster.
 */
export async function themeSite(files) {
  const settings = files['content/site.yml'] ?? 'parentTheme: none'
  const needsIndex = settings.includes('none') && !files['theme/index.ts']
  const dir = makeSite({
    'content/site.yml': settings,
    'content/soup.md': recipe('Soup'),
    'content/stew.md': recipe('Stew'),
    ...(needsIndex && { 'theme/index.js': INDEX }),
    ...files,
  })
  const { site } = await loadSite(dir)
  const problems = []
  const pages = new Map()
  try {
    const compiled = await compileTheme(dir, site.settings.basePath, false)
    const renderer = new Renderer(compiled)
    for (const route of site.routes.values()) {
      const page = await renderer.render(site, route)
      problems.push(...page.problems)
      pages.set(route.path, page.html)
    }
  } catch (error) {
    problems.push(...problemsOf(error, 'theme'))
  }
  return { said: distinct(problems).map(formatProblem), home: pages.get('/') }
}
