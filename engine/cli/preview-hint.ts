/** A folder as it can be pasted into a shell. */
function quoted(dir: string): string {
  const path = dir.startsWith('-') ? `./${dir}` : dir
  if (/^[\p{L}\p{N}_./-]+$/u.test(path)) return path
  return process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`
}

/** The lines that tell how to preview a site, with the command as the author started this one. */
export function previewHint(dir: string): string[] {
  const runner = process.env.npm_command === 'exec' ? 'npx ' : ''
  return ['To see it, run:', `  ${runner}parboil dev ${quoted(dir)}`]
}
