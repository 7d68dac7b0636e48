/** Keeps the screen on until `signal` aborts, where the browser can and will. */
export function keepAwake(signal: AbortSignal): void {
  let lock: WakeLockSentinel | undefined
  const release = () => void lock?.release().catch(() => {})
  async function take() {
    if (document.visibilityState !== 'visible') return
    const taken = await navigator.wakeLock?.request('screen').catch(() => undefined)
    release()
    lock = taken
    if (signal.aborted) release()
  }
  // The browser lets go whenever the tab is hidden.
  document.addEventListener('visibilitychange', take, { signal })
  signal.addEventListener('abort', release)
  void take()
}
