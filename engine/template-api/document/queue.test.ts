import { expect, test } from 'vitest'
import { Queue } from './queue.js'

/** `+a` enqueues and `?a` registers, with `<` dependencies, `=` an address and `$` for the footer. */
function resolve(script) {
  const queue = new Queue()
  for (const step of script.split(' ')) {
    const [, verb, handle, deps, url, footer] = /^(.)(\w+)(?:<([\w,]+))?(?:=(\w*))?(\$)?$/.exec(
      step,
    )
    const asset = {
      handle,
      url: (url ?? handle) || null,
      deps: deps?.split(',') ?? [],
      inFooter: !!footer,
    }
    if ('+?'.includes(verb)) queue.register(asset)
    if ('+!'.includes(verb)) queue.enqueue(handle)
    if (verb === '-') queue.dequeue(handle)
    if (verb === '~') queue.deregister(handle)
  }
  const { head, footer } = queue.resolve()
  return [head.join(' '), footer.join(' ')]
}

test.each([
  ['the order of enqueueing', '+b +a +c', 'b a c'],
  ['a dependency that is enqueued later', '+app<lib +other +lib', 'lib app other'],
  ['a registered handle loads only when needed', '?lib ?unused +app<lib', 'lib app'],
  ['the order of a dependency list', '?a ?b +app<b,a', 'b a app'],
  ['a diamond', '?base ?l<base ?r<base +app<l,r', 'base l r app'],
  ['the first registration stands', '+a=first +b +a<b=second', 'first b'],
  ['one address under two handles', '+a=x +b=x', 'x x'],
  ['a second call can ask for the footer', '+a +a$', '', 'a'],
  ['a second call cannot undo the footer', '+a$ +a', '', 'a'],
  ['the footer', '+a$ +b', 'b', 'a'],
  ['the head pulls its dependency up', '+lib$ +app<lib', 'lib app'],
  ['the footer leaves its dependency in the head', '?lib +app<lib$', 'lib', 'app'],
  ['enqueued before it is registered', '!a +b ?a', 'b a'],
  ['dequeued, but still needed', '+lib +app<lib -lib', 'lib app'],
  ['a handle that stands for others', '?a ?b ?both<a,b= !both', 'a b'],
  ['a handle given to another file', '+a=old ~a +a=new', 'new'],
])('%s', (_, script, head, footer = '') => {
  expect(resolve(script)).toEqual([head, footer])
})

test.each([
  ['+a<ghost +b', /"a" depends on "ghost"/],
  ['?a<ghost +b<a', /"a" depends on "ghost"/],
  ['?lib +a<lib,ghost', /"a" depends on "ghost"/],
  ['+lib +app<lib ~lib', /"app" depends on "lib"/],
  ['!a', /"a" is enqueued/],
  ['+a<b +b<a', /a → b → a/],
])('%s is reported, where WordPress is silent', (script, message) => {
  expect(() => resolve(script)).toThrow(message)
})
