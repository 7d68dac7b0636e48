import { getTemplatePart, homeUrl, html, type Markup } from 'parboil'
import type { Frame, Screens } from '../lib/screen.js'

export default ({ opened, storageKey, frame }: Screens['edit'] & { frame: Frame }): Markup => html`
  ${getTemplatePart('parts/title', null, { title: opened.title, frame })}
  <div is="post-editor" inline-template :opened="${opened}" :base="${homeUrl()}" :storage-key="${storageKey}">
    <form class="stack" @submit.prevent="save()" @dragover="allowDrop" @drop="onFiles" @paste="onFiles">
      <div class="row">
        <button class="primary">Save</button>
        <button type="button" @click="save(!post.isDraft)">{{ post.isDraft ? 'Publish' : 'Unpublish' }}</button>
        <label class="button">
          Add a photo
          <input class="unseen" type="file" accept="image/*,.heic,.heif" multiple @change="onFiles">
        </label>
        <span class="badge flag" v-if="post.heldBack">Not published: {{ post.heldBack }}</span>
        <small role="status">{{ status }}</small>
      </div>
      <p v-for="it in notices" class="notice" :role="it.isError ? 'alert' : 'status'">{{ it.text }}</p>
      ${getTemplatePart('parts/conflict')}
      <p v-for="it in post.problems" class="problem" :class="it.level">
        <button v-if="it.line" type="button" @click="goToLine(it.line)">Line {{ it.line }}</button>
        <span>{{ it.message }}</span>
      </p>
      <p class="field">
        <label for="markdown">Markdown <small>{{ post.file }}</small></label>
        <textarea id="markdown" ref="box" v-model="text" dir="auto" @blur="cursor = box.selectionEnd"></textarea>
      </p>
    </form>
    <div class="stack">
      <p v-if="!post.url" class="card">The page comes back when the mistake is fixed.</p>
      <template v-else>
        <p><a :href="post.url" target="_blank">Open the page in a new tab</a></p>
        <iframe :src="post.url" title="The page, as last saved"></iframe>
      </template>
      ${getTemplatePart('parts/understood')}
    </div>
  </div>`
