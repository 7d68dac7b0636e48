import { readFileSync } from 'node:fs'
import { NodeTypes, type TemplateChildNode } from '@vue/compiler-dom'
import type { OnLoadResult, Plugin } from 'esbuild'
import type { SFCDescriptor } from 'vue/compiler-sfc'
import { displayName } from '../common/display-name.js'
import { shortHash } from '../common/hash.js'
import { VUE_FILE_USES, type VueFileUses } from '../inline-template/mistakes/vue-file-uses.js'
import { noteUnknownRead } from './cache/reads.js'
import { FileFault, reportingFaults } from './file-fault.js'

export const VUE_FILE = /\.vue$/

export interface VueFile {
  descriptor: SFCDescriptor
  /** Marks the elements that its scoped styles apply to. */
  id: string
}

/** Vue's compiler puts a picture of the source below its message, and the place into `loc`. */
export function vueFault(error: unknown, firstLine = 1): FileFault {
  const { message = String(error), loc, line } = Object(error)
  const inBlock =
    loc?.start?.line ?? loc?.line ?? line ?? /^>? *(\d+) +\|.*\n +\| +\^/m.exec(message)?.[1]
  const [text = ''] = message.replace(/^\[\S+\] /, '').split('\n')
  return new FileFault(
    text.replace(/ \(\d+:\d+\)$/, ''),
    inBlock && firstLine + Number(inBlock) - 1,
  )
}

export async function readVueFile(path: string): Promise<VueFile> {
  const { parse } = await import('vue/compiler-sfc')
  const source = readFileSync(path, 'utf8').replace(/^\uFEFF/, '')
  const { descriptor, errors } = parse(source, { filename: path })
  if (errors[0]) throw vueFault(errors[0])
  const { template, script, styles } = descriptor
  for (const block of [template, script, ...styles]) {
    if (block?.src) {
      throw new FileFault(
        'A block cannot have src. Write it here, or import the file',
        block.loc.start.line,
      )
    }
  }
  if (template?.lang && template.lang !== 'html') {
    throw new FileFault('A template must be HTML. Remove its lang', template.loc.start.line)
  }
  return { descriptor, id: `data-v-${shortHash(source).slice(0, 8)}` }
}

/** Only the markup of a part can leave a component's code out of the page. */
function refuseHydrate(nodes: TemplateChildNode[]): void {
  for (const node of nodes) {
    if (node.type !== NodeTypes.ELEMENT) continue
    if (node.props.some(({ name }) => name === 'hydrate')) {
      throw new FileFault(
        "hydrate works in a part, and not in a .vue file. Move it there, or use Vue's defineAsyncComponent",
        node.loc.start.line,
      )
    }
    refuseHydrate(node.children)
  }
}

/** `file` is its name in messages, given when the prerender is to check what its template uses. */
async function compileVueFile(path: string, file?: string): Promise<OnLoadResult> {
  const { compileScript, compileTemplate } = await import('vue/compiler-sfc')
  const { descriptor, id } = await readVueFile(path)
  const { template, script, scriptSetup, styles, slotted } = descriptor
  refuseHydrate(template?.ast?.children ?? [])
  const scoped = styles.some((it) => it.scoped)
  const templateOptions = { scoped, slotted, compilerOptions: { comments: false } }
  let compiled
  try {
    const options = { id, inlineTemplate: true, genDefaultAs: '_component', templateOptions }
    compiled = (script ?? scriptSetup) ? compileScript(descriptor, options) : undefined
  } catch (error) {
    // Only a syntax error counts its line from the start of its block, and it has the picture too.
    throw vueFault(Object(error).reasonCode ? { message: Object(error).message } : error)
  }
  // The types of its props may come from other files.
  if (compiled?.deps?.length) noteUnknownRead()
  const lines = [compiled?.content ?? 'const _component = {}']
  if (template && !scriptSetup) {
    const { code, errors } = compileTemplate({
      ...templateOptions,
      id,
      filename: path,
      source: template.content,
      ast: template.ast,
      compilerOptions: {
        comments: false,
        expressionPlugins: script?.lang === 'ts' ? ['typescript'] : [],
      },
    })
    if (errors[0]) throw vueFault(errors[0])
    lines.push(code.replace('\nexport function render(', '\n_component.render = function ('))
  }
  if (file) {
    const all = (pattern: RegExp): string[] =>
      [...lines.join().matchAll(pattern)].map(([, name = '']) => name)
    const uses: VueFileUses = {
      file,
      names: all(/\b_ctx\.([\p{ID_Continue}$]+)/gu),
      directives: all(/_resolveDirective\("([^"]+)/g),
    }
    lines.push(`_component.${VUE_FILE_USES} = ${JSON.stringify(uses)}`)
  }
  if (scoped) lines.push(`_component.__scopeId = '${id}'`)
  lines.push('export default _component')
  if (compiled?.map) {
    const map = Buffer.from(JSON.stringify(compiled.map)).toString('base64')
    lines.push(`//# sourceMappingURL=data:application/json;base64,${map}`)
  }
  return { contents: lines.join('\n'), loader: compiled?.lang === 'ts' ? 'ts' : 'js' }
}

/** Compiles the code of `.vue` files. With the site's folder, it is for the prerender. */
export const vueFiles = (siteDir?: string): Plugin => ({
  name: 'vue files',
  setup: (bundler) =>
    bundler.onLoad(
      { filter: VUE_FILE },
      reportingFaults((path) => compileVueFile(path, siteDir && displayName(siteDir, path))),
    ),
})
