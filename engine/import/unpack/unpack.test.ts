import { readdirSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { importFiles } from '../../../test-support/import.js'
import { makeSite } from '../../../test-support/site.js'
import { zipOf } from '../../../test-support/zip.js'

const toast = { id: 't', title: 'Toast', ingredients: '1 slice', instructions: 'Toast it.' }
/** gzip allows one member after another, so this is cheap to make. */
const zeros = (megabytes) => Buffer.concat(Array(megabytes).fill(gzipSync(Buffer.alloc(1e6))))
const nested = (depth) => (depth ? zipOf([['in.zip', nested(depth - 1)]]) : JSON.stringify(toast))

test('bad entries are listed, and the rest is imported, whatever its path', async () => {
  const zip = zipOf([
    ['cut.json', '{"title": "Cu'],
    ['liar.json', ' '.repeat(1e6), { size: 10 }],
    ['changed.json', toast, { crc: 1 }],
    ['cut.gz', gzipSync('{}').subarray(0, 12)],
    ['large.gz', zeros(101)],
    ['deep.zip', nested(6)],
    ['Liesmich für dich.txt', 'Hello'],
    ['../../out.json', toast],
  ])
  const { outcomes, notes } = await importFiles({ 'a.zip': zip })
  expect(outcomes).toEqual({ 'content/recipes/toast.md': 'new' })
  expect(notes.replace(/ {4}.*a\.zip\//g, '')).toMatch(
    /JSON is damaged.*\ncut.json\n.*damaged.*\nliar.json\nchanged.json\ncut.gz\n.*100 MB.*\nlarge.gz\n.*4 archives.*\ndeep.zip.*\n.*no recipe.*\nLiesmich für dich.txt$/,
  )
})

test.each([
  ['stated sizes', () => [['a', '', { size: 4e9 }]], 'more than 200 MB'],
  [
    'sizes that no header states',
    () => [1, 2, 3].map((n) => [`${n}`, zeros(90)]),
    'more than 200 MB',
  ],
  ['files', () => [['in.zip', manyFiles()]], 'more than 50,000 files'],
])('an export past the limit of %s writes nothing', async (_, entries, message) => {
  const dir = makeSite()
  const zip = zipOf([['toast.json', toast], ...entries()])
  await expect(importFiles({ 'a.zip': zip }, { dir })).rejects.toThrow(message)
  expect(readdirSync(dir)).toEqual([])
})

/** The count in its last record is all that needs reading. */
function manyFiles() {
  const zip = zipOf([['a', '']])
  zip.writeUInt16LE(60_000, zip.length - 12)
  return zip
}

test('an archive that is cut short is named', async () => {
  const zip = zipOf([['toast.json', toast]]).subarray(0, 60)
  await expect(importFiles({ 'a.zip': zip })).rejects.toThrow(/a\.zip {2}It is damaged/)
})
