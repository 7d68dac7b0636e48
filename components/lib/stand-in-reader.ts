import { type ComponentPublicInstance, computed, onMounted, reactive } from 'vue'
import openStorage from '../../providers/storage.js'
import type { Reader } from './reader.js'

type Root = ComponentPublicInstance & { minimumRating?: number | string; storageNamespace?: string }

const readers = new WeakMap<Root, Reader>()

function createReader(root: Root): Reader {
  let storage: ReturnType<typeof openStorage> | undefined
  const reader = reactive({
    // A minimum that the root has is the root's to keep between visits, or not.
    minimumRating:
      'minimumRating' in root
        ? computed({
            get: () => root.minimumRating ?? 0,
            set: (value) => (root.minimumRating = value),
          })
        : 0,
    stored: new Map<string, unknown>(),
    hiddenCards: new Set<string>(),
    store(key: string, value: unknown) {
      if (value === null) reader.stored.delete(key)
      else reader.stored.set(key, value)
      return storage?.write(key, value)
    },
  })
  onMounted(() => {
    const namespace = 'storageNamespace' in root ? root.storageNamespace : null
    const opened = (storage = openStorage({ namespace: namespace ?? '/' }))
    const load = () => void (reader.stored = opened.read())
    load()
    opened.subscribe(load)
  })
  return reader
}

/** The one reader of an app whose site-wrapper provides none. Call it from `setup`. */
export function standInReader(root: Root): Reader {
  const reader = readers.get(root) ?? createReader(root)
  readers.set(root, reader)
  return reader
}
