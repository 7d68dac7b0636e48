/** What Vue's compiler may call from any template. Together they add little to Vue itself. */
const COMMON = `Fragment openBlock createBlock createElementBlock createVNode createElementVNode
  createCommentVNode createTextVNode resolveComponent resolveDirective
  withDirectives renderList createSlots toDisplayString mergeProps normalizeClass
  normalizeStyle normalizeProps guardReactiveProps toHandlers camelize capitalize toHandlerKey
  setBlockTracking withCtx withMemo isMemoSame vShow`.split(/\s+/)

/** These share no state with the rest of Vue, so a page's script has only those that it calls. */
export const FORM_HELPERS = `vModelRadio vModelCheckbox vModelText vModelSelect vModelDynamic
  withModifiers withKeys`.split(/\s+/)

/** Vue's built-in components weigh more, so each is sent only if the theme has its tag. */
const BUILT_IN = [
  'Transition',
  'TransitionGroup',
  'KeepAlive',
  'Teleport',
  'Suspense',
  'BaseTransition',
]

/** The same goes for what only one tag calls. */
const BY_TAG = { renderSlot: 'slot', resolveDynamicComponent: 'component' }

export function vueHelpersFor(themeCode: string): string[] {
  const isUsed = (name: string): boolean =>
    new RegExp(`(<|is=["']?(vue:)?)${name.replace(/(?<=.)[A-Z]/g, '-?$&')}[\\s/>"']`, 'i').test(
      themeCode,
    )
  const tags = Object.entries(BY_TAG).filter(([, tag]) => isUsed(tag))
  return [...COMMON, ...BUILT_IN.filter(isUsed), ...tags.map(([helper]) => helper)]
}

export const mayHaveTransitions = (themeCode: string): boolean => /transition/i.test(themeCode)

/** Whether a render function or `.vue` file may ask for a component by name, which may then be any. */
export const resolvesComponents = (themeCode: string): boolean =>
  /\bresolve(Dynamic)?Component\b/.test(themeCode)

/** Loading components later adds 2 kB to Vue, which a theme that cannot do so is spared. */
export const mayLoadLater = (themeCode: string): boolean =>
  /\bhydrate\s*=|(<|is\s*=\s*["']?(vue:)?)component[\s/>"']/i.test(themeCode) ||
  resolvesComponents(themeCode)
