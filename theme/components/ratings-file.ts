import { __, getPluralForms, html, type Markup } from 'parboil'

/** A site's older copy of the component carries ratings alone, and the words must not promise more. */
const either = (all: string, ratings: string): Markup =>
  html`<span>{{ $data.carriesAll ? ${all} : ${ratings} }}</span>`

/** Saves the reader's data as a file, and merges such a file into it. */
export default (): Markup => html`
  <div is="ratings-file" inline-template>
    <section class="needs-script" aria-label="${__('Your ratings')}">
      <p>${either(__('Your ratings, saved recipes, private notes and lists are kept in this browser. Export them as a backup, or to use them on another device.'), __('Your ratings are kept in this browser. Export them as a backup, or to use them on another device.'))}</p>
      <div class="ratings-file__buttons">
        <button type="button" class="button" @click="save">${either(__('Export ratings, notes and lists'), __('Export ratings'))}</button>
        <button type="button" class="button" @click="picker.click()">${either(__('Import ratings, notes and lists'), __('Import ratings'))}</button>
        <input ref="picker" type="file" accept=".json,application/json" aria-label="${__('Ratings file')}" hidden @change="load">
      </div>
      <div class="ratings-file__result" aria-live="polite" aria-atomic="true">
        <p v-if="outcome === 'unsaved'" class="is-error">${__('This could not be saved: your browser’s storage is full or blocked.')}</p>
        <p v-else-if="outcome === 'exported' && $data.isWhole">${__('Everything has been exported.')}</p>
        <p v-else-if="outcome === 'imported' && $data.isWhole">
          ${__('The file has been added to what you had here.')}
          <span v-if="$data.conflicts">${__('Where the two differed, what you had here was kept.')}</span>
        </p>
        <p v-else-if="outcome === 'exported'">{{ plural(${getPluralForms('Exported {count} rating.', 'Exported {count} ratings.')}, count) }}</p>
        <p v-else-if="outcome === 'imported'">{{ plural(${getPluralForms('Imported {count} rating.', 'Imported {count} ratings.')}, count) }}</p>
        <p v-else-if="outcome === 'empty'">${__('You have not rated anything yet.')}</p>
        <p v-else-if="outcome" class="is-error">
          <span v-if="outcome === 'foreign'">${__('This is not a ratings file.')}</span>
          <span v-else-if="outcome === 'huge'">${__('This file is too big to be a ratings file.')}</span>
          <span v-else-if="outcome === 'damaged'">${__('This ratings file is damaged.')}</span>
          <span v-else-if="outcome === 'newer'">${__('This file comes from a newer version of the site.')}</span>
          <span v-else>${__('That did not work. Check your connection and reload the page.')}</span>
          ${__('Your ratings are unchanged.')}
        </p>
      </div>
    </section>
  </div>`
