import { join, relative, sep } from 'node:path'
import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

/** The folders of engine/, from the top. Each imports only from the rows below its own. */
const LAYERS = [
  ['cli'],
  ['server', 'import'],
  ['build', 'feedback'],
  ['render'],
  ['bundler'],
  ['template-api'],
  ['site', 'inline-template'],
  ['content'],
  ['settings'],
  ['formats', 'recipe'],
  ['common'],
]

const rowOf = (folder) => LAYERS.findIndex((row) => row.includes(folder))
const inEngine = (path) => relative(join(import.meta.dirname, 'engine'), path).split(sep)

function mayImport(from, to) {
  // render/ hands the public API to a theme's bundle.
  if (from === to || (from === 'render' && to === 'index.js')) return true
  return rowOf(from) >= 0 && rowOf(to) > rowOf(from)
}

const layers = {
  create(context) {
    const [from] = inEngine(context.filename)
    function check({ source }) {
      if (!source?.value?.startsWith('.')) return
      const [to] = inEngine(join(context.filename, '..', source.value))
      const message = `${from}/ may import only from the layers below it. See docs/architecture.md.`
      if (!mayImport(from, to)) context.report({ node: source, message })
    }
    return {
      'ImportDeclaration, ImportExpression, TSImportType': check,
      'ExportNamedDeclaration, ExportAllDeclaration': check,
    }
  },
}

export default defineConfig(
  { ignores: ['**/_site/', '**/.cache/', 'test-results/', 'dist/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: [
      'admin/**/*.ts',
      'engine/**/*.ts',
      'theme/**/*.ts',
      'components/**/*.ts',
      'providers/**/*.ts',
      'starter/**/*.ts',
    ],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['engine/*/**/*.ts'],
    ignores: ['**/*.test.ts'],
    plugins: { parboil: { rules: { layers } } },
    rules: { 'parboil/layers': 'error' },
  },
  {
    files: ['theme/**/*.ts', 'components/**/*.ts', 'starter/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['**/engine/**'], message: 'Themes use only the public API.' }] },
      ],
    },
  },
)
