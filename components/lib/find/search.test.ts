import { expect, test } from 'vitest'
import { createSearch } from './search.js'

const search = createSearch(
  Object.entries({
    'Beef stew': 'carrots onion',
    'Beet salad': 'egg walnuts',
    Käsekuchen: 'quark',
    'Süße Klöße': 'mehl',
    'Œufs en cocotte': 'crème',
    "Shepherd's pie": 'lamb potatoes',
    'Onion soup 2': 'stock',
    西红柿炒鸡蛋: '盐 食用油',
    麻婆豆腐: '牛肉末 花椒',
    カレーライス: 'たまねぎ',
    ต้มยำกุ้ง: 'ตะไคร้',
    Борщ: 'свёкла',
    '🍕 night': 'dough',
  }).map(([title, ingredientWords]) => ({ title, ingredientWords })),
)

test.each([
  ['BEEF', 'Beef stew'],
  ['bee', 'Beef stew', 'Beet salad'],
  ['onion', 'Onion soup 2', 'Beef stew'],
  ['onion carrot', 'Beef stew'],
  ['onion walnut'],
  ['eggs', 'Beet salad'],
  ['kasekuchen', 'Käsekuchen'],
  ['kaese', 'Käsekuchen'],
  ['ka\u0308se', 'Käsekuchen'],
  ['kuchen', 'Käsekuchen'],
  ['SUESSE klosse', 'Süße Klöße'],
  ['oeufs creme', 'Œufs en cocotte'],
  ['shepherds pie', "Shepherd's pie"],
  ['shepherd’s', "Shepherd's pie"],
  ['slaad', 'Beet salad'],
  ['walnnuts', 'Beet salad'],
  ['potto', "Shepherd's pie"],
  ['qiark', 'Käsekuchen'],
  ['qiarx'],
  ['soup 3'],
  ['鸡蛋', '西红柿炒鸡蛋'],
  ['椒', '麻婆豆腐'],
  ['豆腐牛肉', '麻婆豆腐'],
  ['麻婆豆付', '麻婆豆腐'],
  ['鸡肉'],
  ['ｶﾚｰ', 'カレーライス'],
  ['กุ้ง', 'ต้มยำกุ้ง'],
  ['свекла', 'Борщ'],
  ['🍕', '🍕 night'],
  ['(.*'],
  ['constructor'],
])('%s', (query, ...titles) => {
  expect(search(query).map(({ title }) => title)).toEqual(titles)
})

test('joining words need not match, unless they are all there is', () => {
  const titles = ['Rice with chicken', 'The best bread', '鸡肉米饭']
  const find = createSearch(
    titles.map((title) => ({ title, ingredientWords: '', termWords: 'Dinner' })),
    'and, the, 和',
  )
  const found = (query) => find(query).map(({ title }) => title)
  expect(found('chicken AND rice dinner')).toEqual(['Rice with chicken'])
  expect(found('the')).toEqual(['The best bread'])
  expect(found('米饭和鸡肉')).toEqual(['鸡肉米饭'])
})
