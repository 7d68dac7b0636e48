import { defineComponent } from 'vue'

const boxes = (): HTMLInputElement[] => [
  ...document.querySelectorAll<HTMLInputElement>('input[form="many"]'),
]

/** The inbox is plain forms. This ticks all items at once, and asks before a deletion. */
export default defineComponent({
  data: (): { chosen: number | null } => ({ chosen: null }),

  mounted() {
    this.count()
  },

  methods: {
    count() {
      this.chosen = boxes().filter((box) => box.checked).length
    },

    chooseAll({ target }: { target: HTMLInputElement }) {
      for (const box of boxes()) box.checked = target.checked
    },

    confirmDelete(event: SubmitEvent) {
      const { submitter } = event
      if (!(submitter instanceof HTMLButtonElement) || submitter.value !== 'delete') return
      const what = submitter.form?.matches('#many') ? `the ${this.chosen} selected` : 'this'
      if (!confirm(`Delete ${what} for good?`)) event.preventDefault()
    },
  },
})
