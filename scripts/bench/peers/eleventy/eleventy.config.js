// A bare blog in plain Eleventy: a page for each recipe, and lists of 12 for all and for each tag.
const PER_PAGE = 12

function paged(title, base, recipes) {
  const count = Math.ceil(recipes.length / PER_PAGE)
  const urlOf = (index) => (index === 0 ? base : `${base}page/${index + 1}/`)
  return Array.from({ length: count }, (_, index) => ({
    title,
    url: urlOf(index),
    newer: index > 0 && urlOf(index - 1),
    older: index + 1 < count && urlOf(index + 1),
    recipes: recipes.slice(index * PER_PAGE, (index + 1) * PER_PAGE),
  }))
}

export const config = { markdownTemplateEngine: false }

export default function (eleventy) {
  eleventy.addFilter('isoDate', (date) => date.toISOString().slice(0, 10))
  eleventy.addCollection('lists', (collections) => {
    const all = collections.getFilteredByGlob('content/recipes/*.md').toReversed()
    const tags = [...new Set(all.flatMap(({ data }) => data.tags))]
    const tagged = (tag) => all.filter(({ data }) => data.tags.includes(tag))
    return [
      ...paged('Recipes', '/', all),
      ...tags.flatMap((tag) => paged(tag, `/tag/${tag}/`, tagged(tag))),
    ]
  })
}
