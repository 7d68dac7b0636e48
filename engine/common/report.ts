import { isRecord } from './is-record.js'
import type { Problem } from './problems.js'

/** Collects the problems of one file. */
export interface Report {
  problems: Problem[]
  error(line: number | undefined, message: string): void
  warn(line: number | undefined, message: string): void
}

export function createReport(file: string): Report {
  const problems: Problem[] = []
  const add = (level: Problem['level']) => (line: number | undefined, message: string) => {
    const before = problems.findLastIndex((it) => (it.line ?? 0) <= (line ?? 0))
    problems.splice(before + 1, 0, { level, file, line, message })
  }
  return { problems, error: add('error'), warn: add('warning') }
}

/** The line, counted from 1, on which a position in a text falls. */
export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split('\n').length

/** A value, as a message names it. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list'
  if (isRecord(value)) return 'a group of settings'
  const text = String(value)
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`
}
