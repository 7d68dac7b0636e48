import type { ParseArgsConfig } from 'node:util'

export interface Arguments {
  positionals: string[]
  flags: Record<string, string | boolean | (string | boolean)[] | undefined>
}

/** A subcommand. It throws `UsageError` for exit status 2 and `SiteError` for 1. */
export interface Command {
  /** Shown for `--help`, starting with the usage line. */
  help: string
  flags: ParseArgsConfig['options']
  maxPositionals: number
  run(args: Arguments): Promise<void>
}
