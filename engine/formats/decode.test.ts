import { expect, test } from 'vitest'
import { createReport } from '../common/report.js'
import { decode } from './decode.js'

function read(hex, language) {
  const report = createReport('content/a.md')
  const bytes = Buffer.concat([Buffer.from('A\r\n'), Buffer.from(hex, 'hex')])
  return { text: decode(bytes, report, { language }), problems: report.problems }
}

test.each([
  ['en', 'Nan’s crème – ½ cup, 180°C', '4e616e9273206372e86d65209620bd206375702c20313830b043'],
  ['de', 'Größe: süße Klöße', '4772f6df653a2073fcdf65204b6cf6df65'],
  ['pt-BR', 'Preparação: maçã', '50726570617261e7e36f3a206d61e7e3'],
  ['ru', 'Щи со сметаной', 'd9e820f1ee20f1ece5f2e0edeee9'],
  ['ru', 'Щи со сметаной', 'fdc920d3cf20d3cdc5d4c1cecfca'],
  ['uk', 'Борщ із квасолею', 'c1eef0f920b3e720eae2e0f1eeebe5fe'],
  ['ru', 'Crème brûlée', '4372e86d65206272fb6ce965'],
  ['pl', 'Żurek z kiełbasą', 'af7572656b207a206b6965b3626173b9'],
  ['pl', 'Śledź i gąska', 'a66c6564bc20692067b1736b61'],
  ['el', 'Σούπα', 'd3effdf0e1'],
  ['tr', 'Yoğurt çorbası', '596ff075727420e76f72626173fd'],
  ['zh', '西红柿炒鸡蛋', 'cef7baeccac1b3b4bca6b5b0'],
  ['zh-CN', '鱼头', 'd3e3cdb7'],
  ['zh-TW', '番茄炒蛋', 'b566ad58aaa3b34a'],
  ['ja', '肉じゃがの作り方', '93f782b682e182aa82cc8dec82e895fb'],
  ['ja', '肉じゃがの作り方', 'c6f9a4b8a4e3a4aca4cebaeea4eacafd'],
  ['ko', '김치찌개', 'b1e8c4a1c2eeb0b3'],
])('on a site in %s, %s is read from its code page', (language, text, hex) => {
  expect(read(hex, language)).toEqual({ text: `A\n${text}`, problems: [] })
})

test.each([
  ['en', 'cp1251', 'd9e820f1ee20f1ece5f2e0edeee9'],
  ['en', 'gbk', 'cef7baeccac1b3b4bca6b5b0'],
  ['en', 'shift_jis', '93f782b682e182aa82cc8dec82e895fb'],
  ['en', 'cp1250', 'af7572656b207a206b6965b3626173b9'],
  ['fr', 'mac_roman', '43728f6d652062729e6c8e65'],
])('on a site in %s, %s gets a warning', (language, _, hex) => {
  expect(read(hex, language).problems).toMatchObject([{ level: 'warning', line: 2 }])
})
