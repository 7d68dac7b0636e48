import type { Env, StateCore, StateInline } from 'markdown-it'

/** What the dialects need to know of the file that is being read. */
export interface Context {
  /** Goes into the ids of footnotes, since one page can show several posts. */
  id?: string
  /** The words that Parboil adds to a text, in the site's language. */
  labels?: Record<string, string>
  /** Lines are counted from 0. */
  warn?: (lineIndex: number, message: string) => void
  /** A value from front matter. */
  readValue?: (key: string) => string | undefined
  /** Whether queries stay among the tokens as the code that they are. */
  keepsCode?: boolean
  /** Offers a `key:: value` line. One that is taken is not shown. */
  takeField?: (key: string, value: string, lineIndex: number) => boolean
}

const contexts = new WeakMap<Env, Context>()

export function createEnv(context: Context): Env {
  const env = {}
  contexts.set(env, context)
  return env
}

export const contextOf = ({ env }: { env: Env }): Context => contexts.get(env) ?? {}

/** An inline rule does not know its line, so it leaves its warning for `reportWarnings`. */
export function pushWarning(state: StateInline, shown: string, warning: string): void {
  Object.assign(state.push('text_special', '', 0), { content: shown, meta: { warning } })
}

export function reportWarnings(state: StateCore): void {
  let line = 0
  for (const { map, children } of state.tokens) {
    line = map?.[0] ?? line
    for (const { type, meta } of children ?? []) {
      if (type.endsWith('break')) line++
      if (typeof meta?.warning === 'string') contextOf(state).warn?.(line, meta.warning)
    }
  }
}
