import type { PageNeeds } from '../inline-template/prerender/needs.js'
import type { Script, Scripts } from './scripts.js'

const quoted = (text: string): string => JSON.stringify(text)
const pathOf = (file: string): string => quoted(`./${file}`)

/** The files of some modules, each after what it imports. */
const filesOf = (modules: Script[]): string[] => [
  ...new Set(modules.flatMap(({ file, imports }) => [...imports, file])),
]

/**
 * The module that hydrates a page, and all that it imports at once. `choices` are the components
 * that the page may turn out to need, each with its stylesheet.
 */
export function pageScript(
  { runtime, later, components }: Scripts,
  { templates, eager, late }: PageNeeds,
  choices: Map<string, string | undefined>,
): { source: string; preload: string[] } {
  const scriptsOf = (names: string[]): [string, Script][] =>
    names.flatMap((name) => {
      const script = components.get(name)
      return script ? [[name, script]] : []
    })

  /** Asks for all the files at once, so that none waits for another to name it. */
  function loader(name: string, names: string[]): string {
    const scripts = scriptsOf(names)
    const files = filesOf(scripts.map(([, it]) => it))
    const style = choices.get(name)
    const loads = files.map((file) => `import(${pathOf(file)})`)
    if (style) loads.push(`addStyle(new URL(${pathOf(style)}, import.meta.url))`)
    const loaded = scripts.map(
      ([it, { file }]) => `${quoted(it)}: all[${files.indexOf(file)}].default`,
    )
    return `${quoted(name)}: () => Promise.all([${loads.join()}]).then((all) => ({ ${loaded.join()} }))`
  }

  const used = scriptsOf(eager)
  const groups = new Map([
    ...[...choices.keys()].map((name): [string, string[]] => [name, [name]]),
    ...late,
  ])
  const loaders = [...groups].map(([name, names]) => loader(name, names))
  const helpers = [...new Set(templates.flatMap((template) => template.helpers))]
  const hasLater = groups.size > 0
  const source = [
    `import { start, ${helpers.map((name) => `${name} as _${name}`).join()} } from ${pathOf(runtime.file)}`,
    hasLater ? `import { addStyle, laterComponents } from ${pathOf(later.file)}` : '',
    ...used.map(([, { file }], n) => `import c${n} from ${pathOf(file)}`),
    `const page = {`,
    `components: { ${used.map(([name], n) => `${quoted(name)}: c${n}`).join()} },`,
    hasLater ? `later: (register) => laterComponents({ ${loaders.join()} }, register),` : '',
    `templates: [${templates.map(({ code }) => code).join(',\n')}] }`,
    'export default page',
    'start(page)',
  ].join('\n')
  return {
    source,
    preload: filesOf([runtime, ...(hasLater ? [later] : []), ...used.map(([, it]) => it)]),
  }
}
