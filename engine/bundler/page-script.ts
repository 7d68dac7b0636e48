import type { Template } from '../inline-template/markup.js'
import type { PageNeeds } from '../inline-template/prerender/needs.js'
import type { Script, Scripts } from './scripts.js'

const quoted = (value: unknown): string => JSON.stringify(value)
const pathOf = (file: string): string => `./${file}`

/** Each after what it imports. */
const filesOf = ({ file, imports }: Script): string[] => [...imports, file]

/** The components that a page may turn out to need, each with its stylesheet. */
export type Choices = Map<string, string | undefined>

function importHelpers({ runtime }: Scripts, templates: Template[], names: string[]): string {
  const helpers = new Set(templates.flatMap((template) => template.helpers))
  const all = [...names, ...[...helpers].map((name) => `${name} as _${name}`)]
  return `import { ${all.join()} } from ${quoted(pathOf(runtime.file))}`
}

const laterOf = (late: PageNeeds['late'], choices: Choices): string =>
  late.size + choices.size > 0
    ? `later: () => laterComponents(${quoted([...choices.keys()])}, page),`
    : ''

/** The module that hydrates a page. `rest` and `idle` are the files of the scripts below. */
export function pageScript(
  scripts: Scripts,
  { templates, lateTemplates, eager, late }: PageNeeds,
  choices: Choices,
  { rest, idle }: { rest: string; idle?: string },
): string {
  const used = [...scripts.components].filter(([name]) => eager.includes(name))
  const later = laterOf(late, choices)
  const needed = templates.filter((it) => !lateTemplates.has(it.id))
  return [
    importHelpers(scripts, needed, later ? ['start', 'laterComponents'] : ['start']),
    ...used.map(([, { file }], n) => `import c${n} from ${quoted(pathOf(file))}`),
    `const page = {`,
    `rest: () => import(${quoted(pathOf(rest))}),`,
    idle ? `idle: () => import(${quoted(pathOf(idle))}),` : '',
    `components: { ${used.map(([name], n) => `${quoted(name)}: c${n}`).join()} },`,
    later,
    `templates: [${templates.map((it) => (needed.includes(it) ? it.code : '')).join(',\n')}] }`,
    'start(page)',
  ].join('\n')
}

/** A `PageRest`: what the page needs for components that load later, and others need to show it. */
export function restScript(
  scripts: Scripts,
  { templates, eager, late }: PageNeeds,
  choices: Choices,
): string {
  const later = laterOf(late, choices)
  const names = [...eager, ...choices.keys(), ...[...late.values()].flat()]
  const core = scripts.runtime.imports
  const files = [...scripts.components]
    .filter(([name]) => names.includes(name))
    .map(([name, it]) => [
      name,
      filesOf(it)
        .filter((file) => !core.includes(file))
        .map(pathOf),
    ])
  const styles = [...choices].flatMap(([name, file]) => (file ? [[name, pathOf(file)]] : []))
  const table = {
    files: Object.fromEntries(files),
    styles: Object.fromEntries(styles),
    groups: Object.fromEntries(late),
  }
  return [
    importHelpers(scripts, templates, [
      'loadComponents',
      ...(later ? ['laterComponents', 'takeOver'] : []),
    ]),
    `const table = ${quoted(table)}`,
    `const page = {`,
    `rest: async () => ({ default: page }),`,
    `eager: ${quoted(eager)},`,
    `load: (name) => loadComponents(table, name),`,
    later && `takeOver, ${later}`,
    `templates: [${templates.map(({ code }) => code).join(',\n')}] }`,
    'export default page',
  ].join('\n')
}

/** The components that a page fetches when it is idle, and those in their inline templates. */
export function idleComponents({ templates, eager, late }: PageNeeds): string[] {
  const uses = templates.flatMap((it) => it.late ?? []).filter(({ when }) => when === 'idle')
  const names = new Set(uses.flatMap(({ name }) => late.get(name) ?? []))
  return [...names].filter((name) => !eager.includes(name)).sort()
}

/** Holds components that would each be a request. */
export function idleScript(scripts: Scripts, names: string[]): string {
  const used = [...scripts.components].filter(([name]) => names.includes(name))
  return [
    importHelpers(scripts, [], ['ownComponents']),
    ...used.map(([, { file }], n) => `import c${n} from ${quoted(pathOf(file))}`),
    ...used.map(([name], n) => `ownComponents.set(${quoted(name)}, c${n})`),
  ].join('\n')
}

/**
 * The files that can be part of a script with these components. A module must run only once, so
 * none is that other code could load.
 */
export function ownFiles({ runtime, components, dynamic }: Scripts, names: string[]): Set<string> {
  const files = new Set(names.flatMap((name) => components.get(name) ?? []).flatMap(filesOf))
  const others = [...components].filter(([name]) => !names.includes(name)).map(([, it]) => it)
  for (const file of [...runtime.imports, ...[...others, ...dynamic].flatMap(filesOf)])
    files.delete(file)
  return files.add(runtime.file)
}
