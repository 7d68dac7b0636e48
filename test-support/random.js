/** Random choices that are the same for the same seed. */
export function seeded(seed) {
  let state = seed + 0x9e3779b9
  function between(low, high) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return low + Math.floor((state / 2 ** 32) * (high - low + 1))
  }
  return { between, pick: (list) => list[between(0, list.length - 1)] }
}
