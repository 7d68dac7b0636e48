const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Text as HTML or XML, for an element or a double-quoted attribute. */
export function escapeHtml(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (found) => ENTITIES[found] ?? '') : text
}

/** JSON that cannot end the `<script>` that holds it. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value ?? null).replaceAll('<', '\\u003c')
}
