import { writeFiles } from '../test-support/site.js'
import { readJson, run } from './fixtures.js'

const functionsFile = ({ modules, settings }) => `
  import { addFile, getOption, getPosts, getReviews } from 'parboil'
  ${modules.map((name, index) => `import * as module${index} from '${name}'`).join('\n')}

  const modules = [${modules.map((name, index) => `['${name}', module${index}]`)}]
  const namesOf = (list = []) => (Array.isArray(list) ? list : Object.keys(list))
  const declared = (component, key) => [
    ...[component.extends ?? [], component.mixins ?? []].flat().flatMap((it) => declared(it, key)),
    ...namesOf(component[key]),
  ]
  const componentOf = ([name, module]) => {
    const [, tag] = /^parboil\\/components\\/([^/]+)$/.exec(name) ?? []
    if (!tag) return []
    return [[tag, { props: declared(module.default, 'props'), emits: declared(module.default, 'emits') }]]
  }

  addFile('probe.json', () =>
    JSON.stringify({
      exports: Object.fromEntries(modules.map(([name, module]) => [name, Object.keys(module)])),
      components: Object.fromEntries(modules.flatMap(componentOf)),
      settings: Object.fromEntries(${JSON.stringify(settings)}.map((name) => [name, getOption(name)])),
      reviews: Object.fromEntries(getPosts().map((post) => [post.id, getReviews(post)])),
    }),
  )`

/** Builds the site, and returns what its theme sees of these modules, settings and all reviews. */
export async function probe(dir, { modules = [], settings = [] } = {}) {
  writeFiles(dir, { 'theme/functions.ts': functionsFile({ modules, settings }) })
  await run(['build', dir, '--strict'])
  return readJson(dir, '_site/probe.json')
}
