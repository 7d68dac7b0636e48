import type { OnLoadArgs, OnLoadResult } from 'esbuild'
import { messageOf } from '../common/problems.js'

/** A mistake in the file that is being loaded, or in `file`, which that one uses. */
export class FileFault extends Error {
  readonly line: number | undefined
  readonly file: string | undefined

  constructor(message: string, line?: number, file?: string) {
    super(message)
    this.line = line
    this.file = file
  }
}

/** Makes a loader for esbuild whose errors name the file that it was given, and not our plugin. */
export const reportingFaults =
  (load: (path: string) => Promise<OnLoadResult>) =>
  ({ path }: OnLoadArgs): Promise<OnLoadResult> =>
    load(path).catch((error: unknown) => {
      const fault = error instanceof FileFault ? error : undefined
      const text = `${messageOf(error).split('\n')[0]?.replace(/\.$/, '')}.`
      return { errors: [{ text, location: { file: fault?.file ?? path, line: fault?.line } }] }
    })
