import { expect, test } from 'vitest'
import { faultsIn, pages } from '../../../test-support/manual.js'

const BY_NAME = /\b(?:npm|pnpm|yarn) (?:i|install|add|dlx|create)(?: [^\s`]+)*? parboil(?![\w./-])/
const NPX = /\b(?:npx|npm exec)(?: -\S+)* parboil\b/
const INSTALLS = /\bnpm (?:install|ci)\b/

/** `npx parboil` is safe only after an install in that folder, in the same block or paragraph. */
function unsafeSteps(text: string): string[] {
  const unsafe = text.split('\n').filter((line) => BY_NAME.test(line))
  text.split(/^ *```.*$/m).forEach((part, index) => {
    const isCode = index % 2 === 1
    let isInstalled = false
    for (const step of part.split(isCode ? /\n|&&/ : '\n\n')) {
      if (!isCode || /^\s*cd /.test(step)) isInstalled = false
      isInstalled ||= INSTALLS.test(step)
      if (NPX.test(step) && !isInstalled) unsafe.push(step)
    }
  })
  return unsafe
}

test('no documented step fetches parboil from npm, where the name is not ours', () => {
  expect(faultsIn(pages, unsafeSteps)).toEqual([])
})

test.each([
  'Run `npm install -g parboil`.',
  'Run `npm i sass parboil@1`.',
  'Type `npx parboil`.',
  '```sh\nnpx parboil init blog\nnpm install\n```',
  '```sh\nnpm install\ncd blog && npx -y parboil dev\n```',
])('%j would be found', (text) => {
  expect(unsafeSteps(text)).toHaveLength(1)
})
