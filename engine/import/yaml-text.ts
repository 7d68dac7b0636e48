import { Document, isScalar, visit } from 'yaml'

const isFilled = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : value !== undefined && value !== null && value !== ''

/** YAML as a person writes it: no empty keys, no folded lines, and short lists on one line. */
export function yamlText(data: Record<string, unknown>): string {
  const filled = Object.entries(data).filter(([, value]) => isFilled(value))
  const document = new Document(Object.fromEntries(filled), { aliasDuplicateObjects: false })
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar) && list.items.join().length < 70
    },
  })
  return document.toString({ lineWidth: 0, flowCollectionPadding: false, blockQuote: false })
}
