import type { StateBlock } from 'markdown-it'
import { ALLOWED } from '../html/elements.js'

const RAW_TEXT = /^(script|style|textarea|pre)$/
const closers = new WeakMap<StateBlock, Map<string, number>>()

/** The text is searched once, however many tags ask. */
function isClosedAfter(state: StateBlock, at: number, name: string): boolean {
  const last = closers.get(state) ?? new Map<string, number>()
  if (!closers.has(state)) {
    for (const { 1: closed = '', index } of state.src.matchAll(/<\/([a-z][a-z\d-]*)>/gi)) {
      last.set(closed.toLowerCase(), index)
    }
    closers.set(state, last)
  }
  return (last.get(name) ?? -1) >= at
}

/** Whether HTML that ends starts at a position. CommonMark lets the rest run to the file's end. */
export function startsHtml(state: StateBlock, at: number): boolean {
  const text = state.src.slice(at)
  if (text.startsWith('<!--')) return /^<!--(?:(?!<!--)[^])*?-->/.test(text)
  const [, slash, written = ''] = /^<(\/?)([a-z][a-z\d-]*)/i.exec(text) ?? []
  const name = written.toLowerCase()
  if (!slash && RAW_TEXT.test(name)) return isClosedAfter(state, at, name)
  return ALLOWED.has(name) || (name.includes('-') && isClosedAfter(state, at, name))
}
