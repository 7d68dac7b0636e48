import { computed, type Ref, ref, watch } from 'vue'
import type { Archive, Tag } from './archive.js'
import type { Criteria } from './criteria.js'

const OFFERED = 10

interface TagChoices {
  /** What the reader typed to narrow the tags. */
  tagText: Ref<string>
  tagChoices: Readonly<Ref<Tag[]>>
  hasManyTags: Readonly<Ref<boolean>>
}

/** Offers a few of an archive's tags, however many it has. */
export function useTagChoices(archive: Ref<Archive | undefined>, criteria: Criteria): TagChoices {
  const tagText = ref('')
  // A tag stays on offer once chosen, so that unticking it does not take the focus away.
  const kept = ref<string[]>([])
  watch(
    () => criteria.tag,
    (chosen) => (kept.value = [...new Set([...kept.value, ...chosen])]),
  )

  const tagChoices = computed(() => {
    if (!archive.value) return []
    const { tags, tagsLike } = archive.value
    const offered = tagsLike(tagText.value).slice(0, OFFERED)
    const more = kept.value
      .filter((slug) => !offered.some((tag) => tag.slug === slug))
      .map((slug) => tags.find((tag) => tag.slug === slug) ?? { slug, name: slug, count: 0 })
    return [...offered, ...more]
  })
  const hasManyTags = computed(() => (archive.value?.tags.length ?? 0) > OFFERED)
  return { tagText, tagChoices, hasManyTags }
}
