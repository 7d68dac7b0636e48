import { defineComponent, type PropType, ref } from 'vue'
import type { Notice, Opened } from '../theme/lib/screen.js'
import { filesOf, withPhoto } from './lib/photos.js'
import { send } from './lib/send.js'
import { readUnsaved, type Unsaved, writeUnsaved } from './lib/unsaved.js'

interface State {
  /** As last saved. */
  post: Opened
  text: string
  /** The version of the file that `text` started from. */
  version: string
  conflict: Unsaved | null
  notices: Notice[]
  /** How many saves and photos are under way. */
  busy: number
  /** Where the author last stood in the text. */
  cursor: number
}

export default defineComponent({
  props: {
    opened: { type: Object as PropType<Opened>, required: true },
    base: { type: String, required: true },
    storageKey: { type: String, required: true },
  },

  setup: () => ({ box: ref<HTMLTextAreaElement>(), last: ref(Promise.resolve()) }),

  data: ({ opened }): State => ({
    post: opened,
    text: opened.text,
    version: opened.version,
    conflict: null,
    notices: [],
    busy: 0,
    cursor: 0,
  }),

  computed: {
    unsaved(): Unsaved | null {
      return this.text === this.post.text ? null : { text: this.text, version: this.version }
    },
    status(): string {
      return this.busy > 0 ? 'Saving…' : this.unsaved ? 'Not saved yet' : 'Saved'
    },
    facts(): string[] {
      const { recipe } = this.post
      if (!recipe) return []
      const times = {
        Prep: recipe.prepMinutes,
        Cook: recipe.cookMinutes,
        Total: recipe.totalMinutes,
      }
      return [
        ...(recipe.yield ? [`Makes: ${recipe.yield}`] : []),
        ...Object.entries(times).flatMap(([name, it]) => (it === null ? [] : `${name}: ${it} min`)),
        ...recipe.tags.map((tag) => `Tag: ${tag}`),
      ]
    },
  },

  mounted() {
    const stored = readUnsaved(this.storageKey)
    if (stored && stored.text !== this.text) {
      Object.assign(this, stored)
      this.notices = [{ text: 'Your unsaved text is back.' }]
      if (stored.version !== this.post.version) this.conflict = this.post
    }
    const keep = () => writeUnsaved(this.storageKey, this.unsaved)
    this.$watch('unsaved', keep, { immediate: true })
    // Another tab may have replaced what this one stored.
    addEventListener('beforeunload', (event) => this.unsaved && !keep() && event.preventDefault())
    addEventListener('keydown', (event) => {
      if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return
      event.preventDefault()
      this.save()
    })
  },

  methods: {
    /** One request at a time, since each save needs the version that the last one made. */
    inTurn(work: () => Promise<void>) {
      this.busy++
      this.last = this.last.then(work).finally(() => this.busy--)
    },

    address(path: string, more = {}): string {
      return `${this.base}${path}?${new URLSearchParams({ file: this.post.file, ...more })}`
    },

    async write(draft?: boolean) {
      const { text, version } = this
      const body = new URLSearchParams({ text, version, draft: String(draft ?? '') })
      const { opened, conflict = null, notices = [] } = await send(this.address('edit/'), body)
      Object.assign(this, { conflict, notices })
      if (!opened) return
      // What was typed meanwhile stays.
      if (this.text === text) this.text = opened.text
      Object.assign(this, { post: opened, version: opened.version })
    },

    save(draft?: boolean) {
      this.inTurn(() => this.write(draft))
    },

    keepMine() {
      this.version = this.conflict?.version ?? this.version
      this.save()
    },

    takeTheirs() {
      this.text = this.post.text
      location.reload()
    },

    allowDrop(event: DragEvent) {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault()
    },

    onFiles(event: Event) {
      const files = filesOf(event)
      if (files.length === 0) return
      event.preventDefault()
      if (this.box && this.box === document.activeElement) this.cursor = this.box.selectionEnd
      this.inTurn(async () => {
        const said: Notice[] = []
        const pictures: string[] = []
        const alt = this.post.title.replace(/[\\[\]*_<`]/g, '\\$&')
        for (const file of files) {
          const { target, notices = [] } = await send(
            this.address('photo/', { name: file.name }),
            file,
          )
          said.push(...notices)
          if (target) pictures.push(`![${alt}](${target})`)
        }
        // Cooklang finds its pictures by their names.
        if (pictures.length > 0 && !/\.cook$/i.test(this.post.file)) {
          this.text = withPhoto(this.text, this.cursor, pictures.join('\n\n'))
        }
        this.notices = []
        if (pictures.length > 0) await this.write()
        this.notices.push(...said)
      })
    },

    goToLine(line: number) {
      const lines = this.text.split('\n')
      const end = lines.slice(0, line).join('\n').length
      this.box?.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end)
      this.box?.focus()
    },
  },
})
