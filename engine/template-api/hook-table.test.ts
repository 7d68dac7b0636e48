import { expect, test } from 'vitest'
import { HookTable } from './hook-table.js'

/** `a5` is callback a at priority 5. `a5-b20` removes b20 when it runs, and `a5+x15` adds x15. */
function runTwice(added) {
  const table = new HookTable()
  const callbacks = {}
  const effects = {}
  let ran
  const hooked = (text) => {
    const [id, priority] = [text[0], Number(text.slice(1).replace('_', '-'))]
    callbacks[id] ??= () => {
      ran += id
      effects[id]?.()
    }
    return ['hook', callbacks[id], priority]
  }
  for (const item of added.split(' ')) {
    const [own, sign, other] = item.split(/([+-])/)
    table.add(...hooked(own))
    if (sign) effects[own[0]] = () => table[sign === '+' ? 'add' : 'remove'](...hooked(other))
  }
  return [0, 1].map(() => {
    ran = ''
    for (const callback of table.callbacks('hook')) callback()
    return ran
  })
}

test.each([
  ['priorities, with ties in order of adding', 'a10 b5 c10 d20 e5 f_1 g10 h100', 'fbeacgdh'],
  ['a callback added twice runs once', 'a10 b10 a10', 'ab'],
  ['a callback runs at each of its priorities', 'a10 b15 a20', 'aba'],
  ['removing a later priority counts at once', 'a10-b20 b20 c30', 'ac'],
  ['removing within the running priority counts next time', 'a10-b10 b10 c10', 'abc', 'ac'],
  ['removing an earlier callback', 'a5 b10-a5 c20', 'abc', 'bc'],
  ['removing itself beside another', 'a10-a10 b10 c20', 'abc', 'bc'],
  ['removing itself, alone and first', 'a10-a10 b20 c30', 'abc', 'bc'],
  ['removing itself skips no priority, unlike WordPress', 'a5 b10-b10 c20 d30', 'abcd', 'acd'],
  ['removing with the wrong priority does nothing', 'a5-b10 b20', 'ab'],
  ['adding at a later priority counts at once', 'a10+x15 b20', 'axb'],
  ['adding at the running priority counts next time', 'a10+x10 b20', 'ab', 'axb'],
  ['adding at an earlier priority counts next time', 'a10+x5 b20', 'ab', 'xab'],
])('%s', (_, added, first, second = first) => {
  expect(runTwice(added)).toEqual([first, second])
})
