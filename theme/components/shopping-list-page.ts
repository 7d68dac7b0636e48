import { __, getOption, getPluralForms, getTemplatePart, html, type Markup } from 'parboil'
import { aisleTable } from '../lib/aisles/table.js'

const received = (): Markup => html`
  <section v-if="received" class="shopping-received planner__controls" aria-labelledby="received-title">
    <h2 id="received-title">${__('This link carries a list')}</h2>
    <p>{{ [...received.values()].map((it) => it.title || it.lines[0]?.text).join(' · ') }}</p>
    <div class="planner__row">
      <button type="button" class="button" @click="accept(false); status.focus()">${__('Add to my list')}</button>
      <button type="button" class="button is-plain" @click="accept(true); status.focus()">${__('Replace my list')}</button>
      <button type="button" class="button is-plain" @click="dismiss(); status.focus()">${__('Dismiss')}</button>
    </div>
  </section>`

const items = (): Markup => html`
  <div class="shopping-columns">
    <section v-for="aisle in aisles" :key="aisle.name">
      <h2>{{ aisle.name }}</h2>
      <ul>
        <li v-for="item in aisle.items" :key="item.id" class="shopping-item">
          <label>
            <input type="checkbox" :checked="isTicked(item)" @change="tick(item)">
            <span>
              <b>{{ item.text }}</b>{{ ' ' }}
              <template v-if="isDetailed && item.sources.length > 1">
                <small v-for="{ line, text } in item.sources">{{ line.from ? line.from + ': ' + text : text }}</small>
              </template>
              <small v-else-if="item.from">{{ item.from }}</small>
            </span>
          </label>
          <button v-if="!item.from" type="button" class="planner__remove" :aria-label="${__('Remove')} + ': ' + item.text" @click="removeItem(item)">×</button>
          <button v-if="item.recipe" type="button" class="button is-plain" @click="addRecipeFor(item)">${__('Make it myself')}</button>
        </li>
      </ul>
    </section>
  </div>`

const recipes = (): Markup => html`
  <section v-if="recipes.length > 0">
    <h2>${__('Recipes on this list')}</h2>
    <ul class="shopping-columns">
      <li v-for="recipe in recipes" :key="recipe.key" class="planner__row planner__recipe">
        <span>
          <a :href="recipe.url">{{ recipe.title }}</a>
          <small v-if="recipe.parts">${__('With a whole batch of each of these, scaled alike:')} <span>{{ recipe.parts }}</span></small>
          <small v-if="recipe.isEmpty">${__('No ingredients were found in this recipe.')}</small>
        </span>
        <label>
          <input type="number" min="0" step="any" inputmode="decimal" v-model.lazy.number="recipe.count.value" @blur="$event.target.value = recipe.count.value">
          <span>{{ recipe.servings ? ${__('Servings')} : ${__('Batches')} }}</span>
          <span class="screen-reader-text">{{ recipe.title }}</span>
        </label>
        <button type="button" class="planner__remove" :aria-label="${__('Remove')} + ': ' + recipe.title" @click="removeRecipe(recipe.key)">×</button>
      </li>
    </ul>
  </section>`

/** The reader's shopping list. */
export default (): Markup => {
  const { foods, order } = aisleTable()
  const labels = {
    other: __('Other'),
    made: __('Made from this list'),
    extra: __('and some more'),
    unscaled: __('check the amount'),
  }
  const outcomes = {
    whole: __('The recipe does not say what share it needs, so one whole batch was added.'),
    cleared: __('The list is cleared.'),
    received: __('The list from the link was added.'),
    damaged: __('The list in this link cannot be read. Ask for the whole link again.'),
    'no recipe': __('No ingredients were found in this recipe.'),
    'too long': __('This list is too long for a link. Copy it as text instead.'),
  }
  return html`
    <div is="shopping-list-page" inline-template hydrate="idle" language="${getOption('language')}" :foods="${foods}" :order="${order}" :labels="${labels}">
      <div class="planner">
        <p v-if="!isLive">${__('This page is kept in your browser, and needs JavaScript.')}</p>
        <template v-else>
          ${received()}
          <form class="planner__row" @submit.prevent="addOwn">
            <input v-model="draft" type="text" maxlength="200" autocomplete="off" aria-label="${__('Add an item')}" placeholder="${__('Add an item')}">
            <button type="submit" class="button">${__('Add')}</button>
          </form>
          <p v-if="items.length === 0">${__('Your list is empty. Open a recipe and add it, or type an item above.')}</p>
          <div v-else class="planner__controls">
            <div class="planner__row">
              <button type="button" class="button is-plain" @click="send">${__('Send as link')}</button>
              <button type="button" class="button is-plain" @click="copyText">${__('Copy as text')}</button>
              <button type="button" class="button is-plain" @click="print">${__('Print')}</button>
            </div>
            ${getTemplatePart('template-parts/copy-status', null, { done: __('Copied.') })}
            <small>{{ plural(${getPluralForms('{count} item left', '{count} items left')}, items.filter((it) => !isTicked(it)).length) }}</small>
          </div>
          ${items()}
          <div v-if="items.length > 0" class="planner__controls">
            <label class="shopping-option"><input v-model="isDetailed" type="checkbox"> ${__('Show what each recipe asks for')}</label>
            <div class="planner__row">
              <button v-if="items.some(isTicked)" type="button" class="button is-plain" @click="clearTicked">${__('Remove ticked items')}</button>
              <button type="button" class="button is-plain" @click="clear">${__('Clear list')}</button>
            </div>
          </div>
          ${recipes()}
          ${getTemplatePart('template-parts/planner-status', null, { outcomes })}
        </template>
      </div>
    </div>`
}
