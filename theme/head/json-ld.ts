import {
  applyFilters,
  getOption,
  getPermalink,
  getPost,
  getQueriedPosts,
  getRecipe,
  getReviews,
  getTheExcerpt,
  getThePostThumbnailUrl,
  getTheTerms,
  getTheTitle,
  html,
  isSingular,
  type Markup,
  type Recipe,
} from 'parboil'
import { absolute } from '../lib/absolute.js'
import { rounded } from '../lib/votes.js'

type Thing = Record<string, unknown>

const MOST_REVIEWS = 5

const isEmpty = (value: unknown): boolean =>
  value === null ||
  value === undefined ||
  value === '' ||
  (Array.isArray(value) && value.length === 0)

const withoutEmpty = (thing: Thing): Thing =>
  Object.fromEntries(Object.entries(thing).filter(([, value]) => !isEmpty(value)))

function isoDuration(length: number | null): string | null {
  if (length === null) return null
  const whole = Math.ceil(length)
  const [hours, minutes] = [Math.floor(whole / 60), whole % 60]
  return `PT${hours ? `${hours}H` : ''}${minutes || !hours ? `${minutes}M` : ''}`
}

function instructions({ steps }: Recipe): Thing[] {
  return steps.flatMap(({ name, items }): Thing[] => {
    const itemListElement = items.map((text) => ({ '@type': 'HowToStep', text }))
    return name ? [{ '@type': 'HowToSection', name, itemListElement }] : itemListElement
  })
}

/** schema.org wants a unit with each amount, and these are the ones that labels use. */
function nutrition(recipe: Recipe): Thing | null {
  const amounts = Object.entries(recipe.nutrition).map(([key, value]) => {
    const unit = key === 'calories' ? 'calories' : /^(sodium|cholesterol)/.test(key) ? 'mg' : 'g'
    return [key, /^[\d.,]+$/.test(value) && key !== 'servingSize' ? `${value} ${unit}` : value]
  })
  return amounts.length > 0
    ? { '@type': 'NutritionInformation', ...Object.fromEntries(amounts) }
    : null
}

/** Google wants each review to have a rating, and an author's name of under 100 characters. */
function ratings(): Thing {
  const { average, count, maxRating, reviews } = getReviews()
  if (average === null) return {}
  const score = (rating: number): Thing => ({
    ratingValue: rounded(rating),
    bestRating: maxRating,
    worstRating: 1,
  })
  const review = reviews.flatMap(({ name, date, rating, subject, message }) =>
    rating === null || !name || name.length >= 100
      ? []
      : withoutEmpty({
          '@type': 'Review',
          author: { '@type': 'Person', name },
          datePublished: date,
          name: subject,
          reviewBody: message,
          reviewRating: { '@type': 'Rating', ...score(rating) },
        }),
  )
  return {
    aggregateRating: { '@type': 'AggregateRating', ...score(average), ratingCount: count },
    review: review.slice(0, MOST_REVIEWS),
  }
}

/** An index or a guide may lie among the recipes, but has nothing that a recipe has. */
const isRecipe = ({ ingredients, steps, yield: made, totalMinutes }: Recipe): boolean =>
  ingredients.length + steps.length > 0 || made !== null || totalMinutes !== null

function recipeThing(recipe: Recipe): Thing | null {
  if (!isRecipe(recipe) && getReviews().average === null) return null
  const names = (taxonomy: string): string[] => getTheTerms(taxonomy).map(({ name }) => name)
  const picture = getThePostThumbnailUrl(getPost(), 'social')
  const people = names('author').map((name) => ({ '@type': 'Person', name }))
  const count = recipe.servings === null ? null : String(recipe.servings)
  return withoutEmpty({
    '@type': 'Recipe',
    name: getTheTitle(),
    url: getOption('url') && absolute(getPermalink()),
    image: picture && [absolute(picture)],
    description: getTheExcerpt(),
    datePublished: getPost().date,
    author:
      people.length > 1
        ? people
        : (people[0] ?? { '@type': 'Organization', name: getOption('title') }),
    prepTime: isoDuration(recipe.prepMinutes),
    cookTime: isoDuration(recipe.cookMinutes),
    totalTime: isoDuration(recipe.totalMinutes),
    // Google reads the bare number, and shows the words.
    recipeYield:
      count && recipe.yield && recipe.yield !== count
        ? [count, recipe.yield]
        : (count ?? recipe.yield),
    recipeCategory: names('category').join(', '),
    recipeCuisine: names('cuisine').join(', '),
    keywords: names('tag').join(', '),
    recipeIngredient: recipe.ingredients.flatMap(({ items }) => items),
    recipeInstructions: instructions(recipe),
    nutrition: nutrition(recipe),
    ...ratings(),
  })
}

/** Google wants a list's items to be of one type. Recipes go before any other. */
function listThing(): Thing | null {
  const posts = getQueriedPosts()
  const type = posts.some((post) => post.type === 'recipe') ? 'recipe' : posts[0]?.type
  const listed = posts.filter((post) => post.type === type)
  const itemListElement = listed.map((post, index) => ({
    '@type': 'ListItem',
    position: index + 1,
    url: absolute(post.url),
  }))
  return listed.length > 0 ? { '@type': 'ItemList', itemListElement } : null
}

/** Structured data for search engines: a Recipe, or an ItemList on an archive. */
export default (): Markup | null => {
  const recipe = isSingular() ? getRecipe() : null
  const thing = isSingular() ? recipe && recipeThing(recipe) : listThing()
  if (!thing) return null
  const data = applyFilters('json_ld', { '@context': 'https://schema.org', ...thing })
  return html`<script type="application/ld+json">${data}</script>`
}
