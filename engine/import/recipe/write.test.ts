import { expect, test } from 'vitest'
import { readEntry } from '../../content/read-entry.js'
import { timeText } from './model.js'
import { recipeFile } from './write.js'

const context = { address: (url) => url.replace('photo:', '/uploads/'), note: () => {} }
const group = (name, ...lines) => ({ name, lines: lines.map((html) => ({ html })) })

test('a recipe alone makes a whole file', () => {
  const recipe = {
    title: 'Soup: quick',
    summary: 'Warm &amp; green.',
    image: 'photo:soup.jpg',
    servings: '4',
    prepTime: timeText(90),
    tags: ['green', 'Green'],
    nutrition: [['protein', '9 g']],
    facts: [['Cost', '3 *euros*']],
    ingredients: [group('', '2 leeks'), group('Broth', '1 l stock')],
    steps: [group('', 'Fry.', 'Simmer.')],
    notes: 'It keeps.',
  }
  const text = recipeFile(recipe, context, { draft: true })
  expect(text).toBe(`---
title: "Soup: quick"
draft: true
tags: [green]
image: /uploads/soup.jpg
servings: 4
prepTime: 1 hr 30 min
nutrition:
  protein: 9 g
description: Warm & green.
---

- Cost: 3 \\*euros\\*

## Ingredients

- 2 leeks

### Broth

- 1 l stock

## Instructions

1. Fry.
2. Simmer.

## Notes

It keeps.
`)
  const settings = { language: 'en', taxonomies: [], keys: {} }
  expect(readEntry('content/soup.md', Buffer.from(text), settings).problems).toEqual([])
})
