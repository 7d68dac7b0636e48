import { html, type Markup } from 'parboil'

export default (): Markup => html`
  <div v-if="conflict" class="card stack">
    <template v-if="conflict.version">
      <p class="notice" role="alert">
        This file was changed on disk meanwhile, so nothing was saved. Copy what you want from it
        into your text below.
      </p>
      <p class="field">
        <label for="on-disk">On disk now</label>
        <textarea id="on-disk" readonly rows="10" dir="auto" :value="conflict.text"></textarea>
      </p>
    </template>
    <p v-else class="notice" role="alert">
      This file was renamed or deleted meanwhile, so nothing was saved. If it has a new name, copy
      your text, and open it under Recipes.
    </p>
    <div class="row">
      <button type="button" @click="keepMine">{{ conflict.version ? 'Replace it with my text' : 'Save under the old name' }}</button>
      <button type="button" @click="takeTheirs">Throw my text away</button>
    </div>
  </div>`
