import type { ContentSection } from 'parboil'

/** Ingredients with the steps that follow them, and then any prose up to the next ingredients. */
export interface Stage {
  ingredients: ContentSection[]
  steps: ContentSection[]
  after: ContentSection[]
}

/** Divides a body without changing its order: `before`, then each stage's three lists. */
export function layOut(sections: ContentSection[]): { before: ContentSection[]; stages: Stage[] } {
  const before: ContentSection[] = []
  const stages: Stage[] = []
  for (const section of sections) {
    const { kind } = section
    let stage = stages.at(-1)
    if (kind === 'prose' || kind === 'facts') {
      const prose = stage?.after ?? before
      prose.push(section)
      continue
    }
    if (!stage || (kind === 'ingredients' && stage.steps.length > 0)) {
      stages.push((stage = { ingredients: [], steps: [], after: [] }))
    }
    // Prose within a stage joins the column of what follows it.
    stage[kind].push(...stage.after.splice(0), section)
  }
  return { before, stages }
}
