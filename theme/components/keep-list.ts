import { __, html, type Markup } from 'parboil'

/** The reader's saved recipes, with their notes. */
export default (): Markup => html`
  <div is="keep-list" inline-template hydrate="idle">
    <ul v-if="recipes.length > 0">
      <li v-for="(recipe, at) in recipes" :key="recipe.key" :class="{ 'is-removed': !recipe.isSaved }">
        <a :id="'saved-' + at" :href="recipe.url">{{ recipe.title }}</a>
        <button type="button" class="button" :aria-describedby="'saved-' + at" @click="toggle(recipe.key)">{{ recipe.isSaved ? ${__('Remove')} : ${__('Undo')} }}</button>
        <p v-if="recipe.note">{{ recipe.note }}</p>
      </li>
    </ul>
    <p v-else-if="isLive">${__('Nothing is saved yet. Press Save on a recipe.')}</p>
    <p v-else>${__('Saved recipes are kept in your browser, and need JavaScript.')}</p>
  </div>`
