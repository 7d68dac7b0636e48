import {
  chmodSync,
  existsSync,
  mkdirSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { rename } from '../../common/rename.js'

/** Writes every text beside its file before it replaces any, so a full disk changes nothing. */
export function replaceFiles(siteDir: string, texts: Map<string, string | Uint8Array>): void {
  const moves = [...texts].map(([file, text]) => {
    const path = join(siteDir, file)
    const target = existsSync(path) ? realpathSync(path) : path
    return { text, target, draft: join(dirname(target), `.${basename(target)}.${process.pid}`) }
  })
  try {
    for (const { text, draft, target } of moves) {
      mkdirSync(dirname(draft), { recursive: true })
      writeFileSync(draft, text, { flush: true })
      if (existsSync(target)) chmodSync(draft, statSync(target).mode)
    }
    for (const { draft, target } of moves) rename(draft, target)
  } finally {
    for (const { draft } of moves) if (existsSync(draft)) rmSync(draft)
  }
}
