import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { buildSync, transformSync } from 'esbuild'
import postcss from 'postcss'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { BROWSER_TARGETS } from './targets.js'

const data = createRequire(import.meta.url)('@mdn/browser-compat-data')

const OLDEST = { safari_ios: 16.4, safari: 16.4, chrome: 111, firefox: 121 }

/** What the code asks for before it uses it, or what only looks better where it works. */
const OPTIONAL = new Set([
  'requestIdleCallback',
  'Navigator.wakeLock',
  'WakeLock.request',
  'WakeLockSentinel.release',
  'Navigator.share',
  'Navigator.vibrate',
  'Intl.Segmenter',
  'Segmenter.segment',
  'TouchList.length',
  'Touch.clientX',
  'Touch.clientY',
  '@media scripting',
  '@page',
  ':dir',
  'box-decoration-break',
  'break-after',
  'cursor',
  'field-sizing',
  'forced-color-adjust',
  'resize',
  'text-wrap',
])

/** The `v` flag and modifiers, which esbuild cannot compile away. */
const NEWER_REGEX = /\/[a-z]*v[a-z]*$|\(\?[ims-]+:/

function isMissing(feature) {
  const has = (support, version) =>
    [support].flat().some(({ version_added: since, version_removed: until, flags, prefix }) => {
      const number = parseFloat(String(since).replace('≤', ''))
      return number <= version && !(parseFloat(until) <= version) && !flags && !prefix
    })
  const support = feature?.__compat?.support
  return !!support && Object.entries(OLDEST).some(([name, version]) => !has(support[name], version))
}

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file) && !file.includes('.test.'))
    .map((file) => `${folder}/${file}`)

/** Our files that can reach a browser, with the parts of the engine that they import. */
function browserFiles() {
  const { metafile } = buildSync({
    entryPoints: ['components', 'providers', 'engine/inline-template/browser'].flatMap((folder) =>
      filesIn(folder, /\.ts$/),
    ),
    alias: { 'parboil/browser': './engine/browser.ts' },
    loader: { '.yml': 'empty' },
    packages: 'external',
    format: 'esm',
    outdir: 'out',
    bundle: true,
    metafile: true,
    write: false,
  })
  return Object.keys(metafile.inputs).filter((file) => file.endsWith('.ts'))
}

/** Each built-in name that the files use and an oldest browser lacks, with a file that uses it. */
function missingApis(files) {
  const program = ts.createProgram(files, {
    lib: ['lib.esnext.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  })
  const checker = program.getTypeChecker()
  const known = { ...data.javascript.builtins.Intl, ...data.javascript.builtins, ...data.api }
  const found = new Map()

  function check(node, file) {
    const declaration = checker.getSymbolAtLocation(node)?.declarations?.[0]
    if (!declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return
    const { parent } = node
    const isMember = ts.isPropertyAccessExpression(parent) && parent.name === node
    const type =
      isMember &&
      checker.getApparentType(checker.getTypeAtLocation(parent.expression).getNonNullableType())
    // The interface that declares it may be a mixin, which the data does not list.
    const owners = isMember
      ? [declaration.parent.name?.text, type.symbol?.name, parent.expression.text]
      : ['Window']
    const featureOf = (owner) => known[owner]?.[node.text] ?? known[owner]?.[`${node.text}_static`]
    const owner = owners.map((it) => it?.replace(/^Readonly|Constructor$/, '')).find(featureOf)
    const feature = featureOf(owner) ?? (isMember ? null : known[node.text])
    if (isMissing(feature)) found.set(isMember ? `${owner}.${node.text}` : node.text, file)
  }
  for (const file of files) {
    const visit = (node) => {
      if (ts.isIdentifier(node)) check(node, file)
      else if (ts.isRegularExpressionLiteral(node) && NEWER_REGEX.test(node.text))
        found.set(node.text, file)
      else if (!ts.isTypeNode(node)) ts.forEachChild(node, visit)
    }
    visit(program.getSourceFile(file))
  }
  return found
}

function missingCss(file) {
  const { properties, selectors, types, 'at-rules': rules } = data.css
  const source = readFileSync(file, 'utf8')
  const { code } = transformSync(source, { loader: 'css', target: BROWSER_TARGETS })
  const used = []
  const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name)
  postcss.parse(code).walk(({ type, prop, value, selector, name, params }) => {
    if (type === 'decl') {
      used.push([prop, properties[prop]], [prop, properties[prop]?.[value]])
      for (const it of namesIn(value, /([\w-]+)\(/g))
        used.push([`${it}()`, types[it] ?? types.color[it]])
    } else if (type === 'rule') {
      for (const it of namesIn(selector, /:([a-z][\w-]*)/g)) used.push([`:${it}`, selectors[it]])
    } else if (type === 'atrule') {
      used.push([`@${name}`, rules[name]])
      for (const it of namesIn(params, /\(([\w-]+)/g))
        used.push([`@${name} ${it}`, rules[name]?.[it]])
    }
  })
  return used.filter(([, feature]) => isMissing(feature)).map(([name]) => [name, file])
}

test('the docs name the oldest browsers, and syntax is compiled for them', () => {
  const docs = readFileSync('docs/authors/reader-tools.md', 'utf8')
  for (const target of BROWSER_TARGETS) {
    const [, name, version] = /(\D+)(.*)/.exec(target)
    expect(Number(version), name).toBeLessThanOrEqual(OLDEST[name])
    expect(docs).toMatch(new RegExp(`${name}\\D*${OLDEST[name]}`, 'i'))
  }
})

test('the oldest browsers have every API and all the CSS that pages need', () => {
  const styles = ['theme', 'components'].flatMap((folder) => filesIn(folder, /\.css$/))
  const missing = new Map([...missingApis(browserFiles()), ...styles.flatMap(missingCss)])
  const help = 'Do without these, or see that a page works where they lack and add them to OPTIONAL'
  expect(
    [...missing].filter(([name]) => !OPTIONAL.has(name)),
    help,
  ).toEqual([])
  // These show that the search finds what it should.
  expect([...missing.keys()]).toEqual(expect.arrayContaining(['Navigator.vibrate', 'text-wrap']))
}, 180_000)
