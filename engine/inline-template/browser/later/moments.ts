const IDLE_TIMEOUT_MS = 10_000

export function whenIdle(run: () => void): void {
  if (typeof requestIdleCallback === 'function')
    requestIdleCallback(run, { timeout: IDLE_TIMEOUT_MS })
  else setTimeout(run)
}

/** The result stops watching. Vue's own trigger measures each element, which forces a layout. */
export function whenVisible(elements: Element[], run: () => void): () => void {
  const watch = (element: Element): void => observer.observe(element)
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting) {
          observer.disconnect()
          return run()
        }
        // It has no box of its own.
        if (getComputedStyle(target).display === 'contents') [...target.children].forEach(watch)
      }
    },
    { rootMargin: '200px' },
  )
  elements.forEach(watch)
  return () => observer.disconnect()
}
