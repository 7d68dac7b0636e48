import { html, type Markup } from 'parboil'

export default (): Markup => html`
  <section v-if="post.recipe" class="card stack" aria-labelledby="understood">
    <h2 id="understood">What was understood</h2>
    <p class="row"><span v-for="fact in facts" class="badge">{{ fact }}</span></p>
    <p v-if="post.recipe.ingredients.length === 0">No ingredients were found.</p>
    <table v-else>
      <thead>
        <tr><th scope="col">Ingredient</th><th scope="col">Amount</th><th scope="col">Food</th></tr>
      </thead>
      <tbody>
        <tr v-for="it in post.recipe.ingredients">
          <td>{{ it.text }} <span v-if="it.unread" class="badge flag">Cannot be scaled</span></td>
          <td>{{ it.amount && Number(it.amount.toFixed(3)) }} {{ it.unit }}</td>
          <td>{{ it.name }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="post.recipe.steps.length === 0">No steps were found.</p>
    <ol v-else><li v-for="step in post.recipe.steps">{{ step }}</li></ol>
  </section>`
