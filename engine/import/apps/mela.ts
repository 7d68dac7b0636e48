import {
  asMarkdown,
  ingredientsOf,
  type Item,
  linesOf,
  paragraphs,
  stepsOf,
} from '../read/lines.js'
import { leftOut } from '../read/found.js'
import { countOf, lineOf, listOf, namesOf, photoOf, sourceOf, timeOf } from '../read/values.js'
import type { App } from './app.js'
import { nutritionText } from './nutrition-text.js'

/** Apple counts seconds from here. */
const EPOCH = Date.UTC(2001, 0, 1)

const itemsOf = (value: unknown): Item[] =>
  linesOf(value).map(({ text }) => {
    const name = /^#+\s*(?![#\d])(.+)|^#+\s+(.+)/.exec(text)
    return name ? { text: name[1] ?? name[2] ?? '', isHeading: true } : { text }
  })

export const mela: App = {
  name: 'Mela',
  matches: (data, file) =>
    ('title' in data && ('ingredients' in data || 'instructions' in data)) ||
    file.endsWith('.melarecipe'),

  read(data) {
    const { nutrition, rest } = nutritionText(data.nutrition)
    const recipe = {
      title: lineOf(data.title),
      summary: paragraphs(data.text, asMarkdown),
      ingredients: ingredientsOf(itemsOf(data.ingredients), asMarkdown),
      steps: stepsOf(itemsOf(data.instructions), asMarkdown),
      notes: paragraphs(data.notes, asMarkdown) + paragraphs(rest, asMarkdown),
      servings: countOf(data.yield),
      prepTime: timeOf(data.prepTime),
      cookTime: timeOf(data.cookTime),
      totalTime: timeOf(data.totalTime),
      category: namesOf(data.categories),
      nutrition,
      ...sourceOf(data.link),
    }
    return {
      recipe,
      id: lineOf(data.id),
      date: Number(data.date) ? new Date(EPOCH + Number(data.date) * 1000).toJSON() : '',
      photos: listOf(data.images).flatMap(photoOf),
      notes: leftOut({ 'the marks Favorite and Want to Cook': data.favorite || data.wantToCook }),
    }
  },
}
