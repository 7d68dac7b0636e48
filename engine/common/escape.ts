const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Text as HTML or XML, for an element or a double-quoted attribute. */
export function escapeHtml(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (found) => ENTITIES[found] ?? '') : text
}

/** Keeps JSON from ending the `<script>` that holds it. */
export const inScript = (json: string): string => json.replaceAll('<', '\\u003c')
