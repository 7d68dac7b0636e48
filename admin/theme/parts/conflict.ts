import { html, type Markup } from 'parboil'

export default (): Markup => html`
  <div v-if="conflict" class="card stack">
    <p class="notice" role="alert">
      This file was changed on disk meanwhile, so nothing was saved. Copy what you want from it into
      your text below.
    </p>
    <p class="field">
      <label for="on-disk">On disk now</label>
      <textarea id="on-disk" readonly rows="10" dir="auto" :value="conflict.text"></textarea>
    </p>
    <div class="row">
      <button type="button" @click="keepMine">Replace it with my text</button>
      <button type="button" @click="takeTheirs">Throw my text away</button>
    </div>
  </div>`
