import {
  compile,
  createRoot,
  ElementTypes,
  helperNameMap,
  isVSlot,
  type NodeTransform,
  NodeTypes,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { shortHash } from '../../common/hash.js'
import type { HoleKind, Template } from '../markup.js'
import { componentUses } from '../mistakes/component-uses.js'
import { type Origin, ThemeError } from '../theme-error.js'
import { standInForLate } from './hydrate.js'

/** Vue's compiler crashes on a slot's template that has no component around it. */
const refuseStraySlots =
  ({ stack }: Origin): NodeTransform =>
  (node, { parent }) => {
    if (node.type !== NodeTypes.ELEMENT || node.tag !== 'template') return
    if (!node.props.some(isVSlot)) return
    if (parent?.type === NodeTypes.ELEMENT && parent.tagType === ElementTypes.COMPONENT) return
    throw new ThemeError(
      'A <template #slot> must be directly inside a component that has a render function. ' +
        'An inline template takes no slots: pass the markup to its part as an argument.',
      { stack, line: node.loc.start.line },
    )
  }

/** Runs Vue's compiler on a tree in which `$h[n]` reads a hole and `$p` is the page. */
export function generateTemplate(
  nodes: TemplateChildNode[],
  holes: HoleKind[],
  origin: Origin,
): Omit<Template, 'isLive'> {
  const uses = componentUses(nodes)
  const late: Template['late'] = []
  const { code: module, ast } = compile(createRoot(nodes), {
    mode: 'module',
    hoistStatic: false,
    nodeTransforms: [refuseStraySlots(origin), standInForLate(late, origin)],
    onError({ message, loc }) {
      throw new ThemeError(`Vue cannot compile this markup: ${message}`, {
        stack: origin.stack,
        line: loc?.source ? loc.start.line : origin.line,
      })
    },
  })
  const body = module.slice(module.indexOf('{', module.indexOf('export function render(')))
  // Vue puts _ctx before every name that it finds in an expression, but not in a string.
  if (/(?<!_ctx\.)\$h\[\d+\]/.test(body)) {
    throw new ThemeError(
      'A ${...} hole is inside quotes in a directive. Move it out, as in :title="\'Rate \' + ${name}".',
      origin,
    )
  }
  const code = `(_ctx, _cache, $h, $p) => ${body.replace(/_ctx\.(\$[hp])\b/g, '$1')}`
  const names = [...code.matchAll(/\b_ctx\.([\p{ID_Continue}$]+)/gu)].map((match) => match[1] ?? '')
  return {
    id: shortHash(code),
    code,
    helpers: [...ast.helpers].map((helper) => helperNameMap[helper] ?? ''),
    holes,
    names: [...new Set(names)],
    components: ast.components,
    directives: ast.directives,
    uses,
    late: late.length > 0 ? late : undefined,
    origin,
  }
}
