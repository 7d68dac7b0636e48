let audio: AudioContext | undefined

/** Browsers allow sound only if this is called during a tap, so it cannot wait for an import. */
export function unlockAudio(): AudioContext | undefined {
  // An iPhone in silent mode mutes every other type.
  if ('audioSession' in navigator) Object(navigator.audioSession).type = 'playback'
  if (window.AudioContext) void (audio ??= new AudioContext()).resume().catch(() => {})
  return audio
}
