export default { layout: 'recipe.njk', permalink: ({ page }) => `/${page.fileSlug}/` }
