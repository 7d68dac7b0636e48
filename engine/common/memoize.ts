/** Remembers what a function gave for each object, for as long as that object lives. */
export function memoizeWeakly<Key extends object, Value extends object>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => {
    const value = known.get(key) ?? compute(key)
    known.set(key, value)
    return value
  }
}

/** Remembers what a function gave for each key. Past `most` keys, it starts again, which keeps
 * a cache that lasts as long as the process small. */
export function memoize<Key, Value>(
  compute: (key: Key) => Value,
  most = Infinity,
): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => {
    let value = known.get(key)
    if (value !== undefined) return value
    if (known.size >= most) known.clear()
    known.set(key, (value = compute(key)))
    return value
  }
}
