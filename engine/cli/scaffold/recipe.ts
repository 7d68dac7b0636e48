import { basename } from 'node:path'
import { siteError, UsageError } from '../../common/problems.js'
import { MARKDOWN_EXTENSION } from '../../content/file-name.js'
import { slugify } from '../../formats/slug.js'
import { isWindowsName } from '../../formats/windows-names.js'
import { loadSettings } from '../../settings/settings.js'
import { listContent } from '../../site/source/files.js'
import type { Scaffold } from './create-files.js'
import { dateLine, titleLine } from './front-matter.js'

const BODY = `tags: []
servings: 4
prepTime: 10 min
cookTime: 20 min
---

Say what makes this worth cooking.

## Ingredients

- 200 g of the first ingredient
- 1 tbsp of the second

## Instructions

1. Write the first step.
2. Write the next one.
`

export function newRecipe(name: string, siteDir: string): Scaffold {
  const { language, dateZone } = loadSettings(siteDir).settings
  const plain = slugify(name, language)
  const slug = isWindowsName(plain) ? plain : `${plain}-recipe`
  if (!slug) throw new UsageError(`"${name}" cannot name a file. Put a letter or digit in it.`)
  const twin = listContent(siteDir).files.find(
    (file) => slugify(basename(file).replace(MARKDOWN_EXTENSION, ''), language) === slug,
  )
  if (twin)
    throw siteError(twin, 'This exists already, so nothing was written. Choose another name.')
  const title =
    name === plain ? name.replaceAll('-', ' ').replace(/^./u, (it) => it.toUpperCase()) : name
  return {
    files: {
      [`content/recipes/${slug}.md`]: `---\n${titleLine(title)}\n${dateLine(dateZone)}\n${BODY}`,
    },
    next: 'Write your recipe there. To keep it off the site until it is ready, add "draft: true".',
  }
}
