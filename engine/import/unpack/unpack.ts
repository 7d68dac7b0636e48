import { closeSync, openSync, readSync, realpathSync, statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { createGunzip } from 'node:zlib'
import { isInside } from '../../common/paths.js'
import { codeOf, messageOf, SiteError } from '../../common/problems.js'
import { walk } from '../../common/walk.js'
import { Budget, LIMITS, TOO_LARGE } from './limits.js'
import { DAMAGED, type Beside, isZip, zipFiles } from './zip.js'

export type Unpacked = { name: string } & ({ bytes: Buffer; beside: Beside } | { why: string })

/** What systems and browsers leave in a folder. */
const CLUTTER = /^(\.[^.].*|__MACOSX|node_modules|thumbs\.db|desktop\.ini)$/i
/** Pictures are read when a recipe asks for them. The rest are parts of a saved page. */
const NO_RECIPE = /\.(jpe?g|png|gif|webp|avif|hei[cf]|svg|ico|css|js)$|_files\/[^/]*$/i

const isRead = (path: string): boolean =>
  !NO_RECIPE.test(path) && !path.split('/').some((name) => CLUTTER.test(name))

export function headOf(path: string, length: number): Buffer {
  const head = Buffer.alloc(length)
  const file = openSync(path, 'r')
  try {
    return head.subarray(0, readSync(file, head))
  } finally {
    closeSync(file)
  }
}

async function readWhole(path: string): Promise<Buffer> {
  if (statSync(path).size > LIMITS.fileBytes) throw new Error(TOO_LARGE)
  return readFile(path)
}

/** Counts as it goes, so that a file which fails at its very end is paid for too. */
async function gunzip(packed: Buffer, budget: Budget): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of createGunzip({ chunkSize: 1 << 18 }).end(packed)) {
      budget.addBytes(chunk.length)
      if ((size += chunk.length) > LIMITS.fileBytes) throw new Error(TOO_LARGE)
      chunks.push(chunk)
    }
  } catch (error) {
    throw codeOf(error) ? new Error(DAMAGED) : error
  }
  return Buffer.concat(chunks)
}

/** A file itself, or the files in it. `load` gives its content, or its path if it is on disk. */
async function* unpackFile(
  name: string,
  load: () => Promise<Buffer | string>,
  beside: Beside,
  budget: Budget,
  depth = 0,
): AsyncGenerator<Unpacked> {
  try {
    if (depth > LIMITS.depth) throw new Error(`It lies within more than ${LIMITS.depth} archives.`)
    const source = await load()
    if (isZip(typeof source === 'string' ? headOf(source, 4) : source)) {
      for await (const { path, read, beside } of zipFiles(source, budget)) {
        if (isRead(path)) yield* unpackFile(`${name}/${path}`, read, beside, budget, depth + 1)
      }
      return
    }
    const bytes = typeof source === 'string' ? await readWhole(source) : source
    if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) yield { name, bytes, beside }
    else yield* unpackFile(name, () => gunzip(bytes, budget), beside, budget, depth + 1)
  } catch (error) {
    if (error instanceof SiteError) throw error
    yield {
      name,
      why: codeOf(error) ? `It cannot be opened (${codeOf(error)}).` : messageOf(error),
    }
  }
}

/** Reads only within the file's own folder, wherever a link or a name may lead. */
const besideOnDisk =
  (file: string): Beside =>
  async (path) => {
    try {
      const [folder, real] = [realpathSync(dirname(file)), realpathSync(join(dirname(file), path))]
      return isInside(folder, real) && statSync(real).isFile() ? await readWhole(real) : undefined
    } catch {
      return undefined
    }
  }

/** Each file that may hold recipes, one at a time, out of folders, zip archives and gzip files. */
export async function* unpack(path: string): AsyncGenerator<Unpacked> {
  const inFolder = () => walk(path, (name) => CLUTTER.test(name)).filter(isRead)
  const files = statSync(path).isDirectory() ? inFolder().map((it) => join(path, it)) : [path]
  const size = files.reduce((sum, file) => sum + statSync(file).size, 0)
  const budget = new Budget(path, size)
  budget.addFiles(files.length)
  for (const file of files) yield* unpackFile(file, async () => file, besideOnDisk(file), budget)
}
