import { machineZone } from '../../formats/time-zone.js'
import type { Files } from './create-files.js'
import { GITIGNORE } from './package/gitignore.js'
import { dateLine } from './front-matter.js'
import { TSCONFIG } from './tsconfig.js'

const SETTINGS = `# Your site's settings. To use a setting that starts with #, take the # away.

# The format of this file. Leave it as it is.
version: 1

title: My Kitchen
description: Recipes that I cook again and again.

# The language that you write in, like en, de or pt-BR.
language: en

# Where you live, so that a recipe appears when its day begins there.
timezone: ${machineZone()}

# Where the site will be published. It may end in a folder, like https://example.com/food/
#url: https://example.com/

# How many recipes a list shows on one page.
#postsPerPage: 12

# How many stars a reader can give.
#maxRating: 5
`

const RECIPE = `description: Crisp toast under a juicy layer of grated tomato.
tags: [quick, vegetarian]
servings: 2
prepTime: 5 min
cookTime: 5 min
---

This is a good use for bread from yesterday and tomatoes that are too soft to slice.

## Ingredients

- 4 slices of bread
- 2 ripe tomatoes
- 1 clove of garlic, halved
- 2 tbsp olive oil
- Salt, to taste

## Instructions

1. Grate the tomatoes into a bowl, leaving the skins behind, and stir in a pinch of salt.
2. Toast the bread until it is deep gold, then rub it with the garlic.
3. Spoon on the tomato, pour over the oil and eat at once.
`

const ABOUT = `---
title: About
---

Tell your readers who you are and what you like to cook. This page is content/pages/about.md.
`

/** The files of a new site. */
export function siteFiles(): Files {
  return {
    'content/site.yml': SETTINGS,
    'content/recipes/tomato-toast.md': `---\ntitle: Tomato toast\n${dateLine(machineZone())}\n${RECIPE}`,
    'content/pages/about.md': ABOUT,
    '.gitignore': GITIGNORE,
    'tsconfig.json': TSCONFIG,
  }
}
