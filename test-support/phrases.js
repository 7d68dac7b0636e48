// Finds the interface text in Parboil's own code, as gettext's extractor does.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const root = fileURLToPath(new URL('..', import.meta.url))

/** Which arguments of a call are English text. */
const ARGUMENTS = new Map([
  ['__', [0]],
  ['_n', [0, 1]],
  ['getPluralForms', [0, 1]],
  ['Refusal', [1]],
])
/** These pass on text that is written elsewhere. */
const RELAYS = [
  'engine/template-api/tags/text.ts',
  'engine/feedback/endpoint/submission.ts:Refusal',
]

/** `phrases` maps each key to its English entry. `faults` lists calls that cannot be extracted. */
export function extractPhrases(dir) {
  const phrases = new Map()
  const faults = []
  const files = readdirSync(join(root, dir), { recursive: true })
    .map((file) => `${dir}/${file.replaceAll('\\', '/')}`)
    .filter((file) => /(?<!\.test)\.ts$/.test(file) && !RELAYS.includes(file))
  for (const file of files.sort()) {
    const code = readFileSync(join(root, file), 'utf8')
    const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest)
    const visit = (node) => {
      ts.forEachChild(node, visit)
      const name = ts.isCallOrNewExpression(node) && node.expression.text
      if (!ARGUMENTS.has(name) || RELAYS.includes(`${file}:${name}`)) return
      const where = `${file}:${source.getLineAndCharacterOfPosition(node.getStart(source)).line + 1}`
      const given = ARGUMENTS.get(name).map((index) => node.arguments[index])
      if (!given.every((it) => it && ts.isStringLiteralLike(it))) {
        faults.push(`${where}  Give ${name} its English as a plain string.`)
        return
      }
      const [one, other] = given.map((it) => it.text)
      const entry = other === undefined ? one : { one, other }
      if (JSON.stringify(phrases.get(one) ?? entry) !== JSON.stringify(entry)) {
        faults.push(`${where}  "${one}" has another plural elsewhere.`)
      }
      phrases.set(one, entry)
    }
    visit(source)
  }
  return { phrases, faults }
}
