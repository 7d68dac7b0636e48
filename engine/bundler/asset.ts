import { shortHash } from '../common/hash.js'

/** Contents by file name within `ASSET_FOLDER`. */
export type Assets = Map<string, string | Uint8Array>

/** Adds a file under a hashed name, and returns that name. */
export function addAsset(assets: Assets, name: string, content: string | Uint8Array): string {
  const [, stem = '', ending = ''] = /([^/]*?)(\.\w+)?$/.exec(name) ?? []
  const hashed = `${stem.replace(/[^\w.-]+/g, '-')}-${shortHash(content).slice(0, 10)}${ending}`
  assets.set(hashed, content)
  return hashed
}
