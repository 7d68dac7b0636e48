import { photoAddress } from '../read/found.js'
import { asText, ingredientsOf, linesOf, paragraphs, type Render, stepsOf } from '../read/lines.js'
import {
  addressOf,
  countOf,
  lineOf,
  listOf,
  namesOf,
  photoOf,
  ratingOf,
  recordOf,
  sourceOf,
  textOf,
  timeOf,
} from '../read/values.js'
import type { App } from './app.js'
import { nutritionText } from './nutrition-text.js'

export const paprika: App = {
  name: 'Paprika',
  matches: (data, file) =>
    'directions' in data ||
    'photo_data' in data ||
    'uid' in data ||
    file.endsWith('.paprikarecipe'),

  read(data) {
    const notes: string[] = []
    const album = listOf(data.photos)
      .map(recordOf)
      .filter((it) => it.data)
    const text = textOf([data.description, data.ingredients, data.directions, data.notes])
    const main =
      album.find(({ filename }) => filename && filename === data.photo_large) ??
      album.find(({ name }) => !text.includes(`[photo:${lineOf(name)}]`))
    // The thumbnail serves only where there is nothing better.
    const first = main ?? { data: data.photo_data }
    const photos = [first, ...album.filter((it) => it !== main)].filter((it) => it.data)

    function picture(cited: string, name: string): string {
      const index = photos.findIndex((it) => asText(lineOf(it.name)) === name)
      if (index < 0) notes.push('These cite a photo that is not in the export.')
      return index < 0 ? cited : `<img src="${photoAddress(index)}" alt="">`
    }
    const render: Render = (paragraph) =>
      asText(paragraph)
        .replace(/\*\*([^*\s][^*]*)\*\*/g, '<strong>$1</strong>')
        .replace(/\[recipe:([^[\]]+)\]/g, '$1')
        .replace(/\[photo:([^[\]]+)\]/g, picture)

    const { nutrition, rest } = nutritionText(data.nutritional_info)
    const recipe = {
      title: lineOf(data.name),
      summary: paragraphs(data.description, render),
      ingredients: ingredientsOf(linesOf(data.ingredients), render),
      steps: stepsOf(linesOf(data.directions), render),
      notes: paragraphs(data.notes, render) + paragraphs(rest, render),
      servings: countOf(data.servings),
      prepTime: timeOf(data.prep_time),
      cookTime: timeOf(data.cook_time),
      totalTime: timeOf(data.total_time),
      difficulty: lineOf(data.difficulty),
      category: namesOf(data.categories),
      rating: ratingOf(data.rating),
      nutrition,
      ...sourceOf(data.source_url, lineOf(data.source)),
    }
    return {
      recipe,
      id: lineOf(data.uid),
      date: lineOf(data.created),
      photos: photos.flatMap((it) => photoOf(it.data)),
      photoUrl: main ? '' : addressOf(data.image_url),
      notes,
    }
  },
}
