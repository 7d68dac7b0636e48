import { expect, test } from 'vitest'
import { makeSite } from '../../test-support/site.js'
import { loadSettings } from './settings.js'

test.each([
  [{}, []],
  [{ 'theme/date.ts': '' }, ['year', 'month', 'day']],
  [{ 'theme/archive-recipe.js': '', 'theme/date.css': '' }, ['type']],
  [{ 'content/site.yml': 'frontPage: hello' }, ['type']],
  [{ 'theme/archive.ts': '' }, ['type', 'year', 'month', 'day']],
  [{ 'theme/archive.ts': '', 'content/site.yml': 'archives: [year]' }, ['year']],
])('a site with %j has the archives %j', (files, archives) => {
  expect(loadSettings(makeSite(files)).settings.archives).toEqual(archives)
})
