/** Three beeps, and a buzz on a phone. */
export function ring(audio: AudioContext | undefined): void {
  if (navigator.userActivation?.hasBeenActive !== false) navigator.vibrate?.([300, 100, 300])
  // Beeps given to a locked context would all sound at once when it is unlocked.
  if (audio?.state !== 'running') return
  for (const delay of [0, 0.25, 0.5]) {
    const start = audio.currentTime + delay
    const tone = new OscillatorNode(audio, { type: 'triangle', frequency: 1320 })
    const volume = new GainNode(audio)
    volume.gain.setValueAtTime(0.8, start).exponentialRampToValueAtTime(0.01, start + 0.2)
    tone.connect(volume).connect(audio.destination)
    tone.start(start)
    tone.stop(start + 0.2)
  }
}
