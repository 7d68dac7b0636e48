import { expect, test } from 'vitest'
import { createReport } from '../../common/report.js'
import { readYaml } from '../../formats/data/yaml.js'
import { readForms } from './read-forms.js'
import { validateForm } from './validate.js'

function read(text) {
  const report = createReport('site.yml')
  return { forms: readForms(readYaml(text, 1, report), report), problems: report.problems }
}

/** The first field is on line 4. */
const withFields = (...fields) =>
  read(`forms:\n  feedback:\n    fields:\n${fields.map((it) => `      - ${it}\n`).join('')}`)

test('site.yml rewords, removes and adds forms by name', () => {
  const { forms, problems } = read(
    'forms:\n  feedback:\n    button: Post\n  suggest: false\n  contact:\n    fields: [email, home_town]',
  )
  expect(problems).toEqual([])
  expect(forms).toMatchObject([
    { submit: 'Post', fields: [{ name: 'name' }, { name: 'subject' }, { type: 'textarea' }] },
    { name: 'post-comment' },
    { name: 'contact', fields: [{ type: 'email', label: null }, { label: 'Home town' }] },
  ])
})

const DIET = '{ name: diet, options: [Vegan, Other] }'

test.each([
  [['{ name: a, type: colour }'], 4, 'one of text, email'],
  [['recipe'], 4, 'reserved'],
  [['_token'], 4, 'reserved'],
  [['constructor'], 4, 'reserved'],
  [['Your town'], 4, 'after label:'],
  [['{ label: Town }'], 4, 'has no name'],
  [['a', 'a'], 5, 'already has a field "a"'],
  [['{ name: a, type: radio }'], 4, 'needs choices'],
  [['{ name: a, requried: true }'], 4, 'Did you mean "required"?'],
  [[DIET, '{ name: a, when: deit = Vegan }'], 5, 'Did you mean "diet"?'],
  [[DIET, '{ name: a, when: diet = Keto }'], 5, 'one of Vegan, Other'],
  [[DIET, '{ name: a, when: diet > 2 }'], 5, 'not numbers'],
  [['{ name: a, when: rating < low }'], 4, 'not a number'],
  [['{ name: a, when: if it rains }'], 4, 'cannot be read'],
  [['{ name: a, when: b }', '{ name: b, when: a }'], 5, 'b → a → b'],
])('explains %j', (fields, line, words) => {
  expect(withFields(...fields).problems).toMatchObject([
    { line, message: expect.stringContaining(words) },
  ])
})

const [form] = withFields(
  '{ name: problem, required: true, when: rating <= 2 }',
  DIET,
  '{ name: milk, type: checkbox, options: [Oat, Soy], when: diet is vegan }',
  '{ name: brand, required: true, maxLength: 3, when: milk = Oat }',
  '{ name: meat, required: true, when: diet != Vegan }',
  'email',
).forms
const check = (query, rating = null) => validateForm(form, new URLSearchParams(query), rating)

test.each([
  ['', null, []],
  ['', 0, []],
  ['', 3, []],
  ['problem=+', 2, ['problem required']],
  ['diet=Vegan&milk=Soy&milk=Oat', 5, ['brand required']],
  ['milk=Oat', 5, []],
  ['diet=Other', 5, ['meat required']],
  ['milk=Cow', 5, ['milk choice']],
  ['brand=a%0D%0Ab', 5, []],
  ['brand=abcd&email=me', 5, ['brand length', 'email email']],
])('%j with rating %j gives %j', (query, rating, expected) => {
  expect(check(query, rating).errors.map((it) => `${it.field} ${it.code}`)).toEqual(expected)
})

test('keeps an answer that was not asked for, and drops what the form lacks', () => {
  const { values } = check('problem=Salty&milk=Oat&other=1', 5)
  expect(values).toEqual({ problem: 'Salty', diet: '', milk: ['Oat'], email: '' })
})
