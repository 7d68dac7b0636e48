const SIGNALS = ['SIGINT', 'SIGTERM']

/** Resolves at Ctrl+C or a request to terminate. A second signal ends the process at once. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    function stop() {
      for (const signal of SIGNALS) process.off(signal, stop)
      resolve()
    }
    for (const signal of SIGNALS) process.on(signal, stop)
  })
}
