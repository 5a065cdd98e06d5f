interface Bindings {
  /** The main process's `ipcMain`, which the window's double exposes under this name. */
  invokeMain(channel: string, values: unknown[]): Promise<unknown>
  unhandledKey(shortcut: string): void
}

/**
 * Runs a preload as the sandbox would: as a CommonJS script that can require `electron` alone. This function is sent
 * to the page as text, so it uses nothing from outside itself.
 */
export function runPreload(preload: (require: (name: string) => unknown) => void) {
  type Listener = (event: Electron.IpcRendererEvent, ...values: unknown[]) => void
  const listeners: { channel: string; listener: Listener }[] = []

  /** What contextBridge does to a value: a proxy throws, and an error keeps only its message. */
  function across(value: unknown): unknown {
    if (value instanceof Error) return new Error(value.message)
    if (value instanceof Promise) return value.then(across, (error) => Promise.reject(across(error)))
    if (typeof value === 'function') return (...values: unknown[]) => across(value(...values.map(across)))
    return structuredClone(value)
  }

  const contextBridge: Pick<Electron.ContextBridge, 'exposeInMainWorld'> = {
    exposeInMainWorld(name, api) {
      const members = Object.entries(api).map(([key, member]) => [key, across(member)])
      Object.defineProperty(window, name, { value: Object.freeze(Object.fromEntries(members)) })
    },
  }
  const ipcRenderer: Pick<Electron.IpcRenderer, 'invoke' | 'on'> = {
    invoke: (channel, ...values) => (window as unknown as Bindings).invokeMain(channel, structuredClone(values)),
    on(channel, listener) {
      listeners.push({ channel, listener })
      return ipcRenderer as Electron.IpcRenderer
    },
  }

  Object.assign(window, {
    deliverFromMain(target: string, values: unknown[]) {
      // The event holds functions, so a preload that passed it on to the page would throw.
      const event = { sender: ipcRenderer } as Electron.IpcRendererEvent
      for (const { channel, listener } of listeners) if (channel === target) listener(event, ...values)
    },
  })
  // The page sees a key first, and the native menu gets only what the page leaves alone.
  window.addEventListener(
    'keydown',
    (event) => {
      const shortcut = `${event.ctrlKey ? 'CTRL+' : ''}${event.metaKey ? 'CMD+' : ''}${event.shiftKey ? 'SHIFT+' : ''}${event.key.toUpperCase()}`
      setTimeout(() => event.defaultPrevented || (window as unknown as Bindings).unhandledKey(shortcut))
    },
    { capture: true },
  )
  preload((name) => {
    if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}.`)
    return { contextBridge, ipcRenderer }
  })
}
