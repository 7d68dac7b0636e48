import { printable } from '../common/problems.js'

/** The list of what needs a look. Files with the same trouble are listed together. */
export class Notes {
  private readonly files = new Map<string, Set<string>>()
  private readonly texts: string[] = []

  /** Adds lines for the author to copy. They come last. */
  addText(message: string, text: string): void {
    this.texts.push(`- ${message}`, '', ...text.trimEnd().split('\n'))
  }

  add(message: string, file?: string): void {
    const files = this.files.get(message) ?? new Set()
    if (!this.files.has(message)) this.files.set(structuredClone(message), files)
    if (file) files.add(structuredClone(file))
  }

  lines(): string[] {
    return [...this.files]
      .flatMap(([message, files]) => [`- ${message}`, ...[...files].map((file) => `    ${file}`)])
      .concat(this.texts)
      .map(printable)
  }
}
