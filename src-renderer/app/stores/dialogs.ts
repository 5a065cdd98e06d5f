import { defineStore } from 'pinia'
import { shallowRef, type Component } from 'vue'

interface OpenDialog {
  id: number
  component: Component
  props: object
  close(result?: unknown): void
}

export const useDialogs = defineStore('dialogs', () => {
  const stack = shallowRef<OpenDialog[]>([])
  let lastId = 0

  /** Shows a component built on AppDialog, and resolves with what it emits with `close`. */
  function open<Result = void>(component: Component, props: object = {}): Promise<Result | undefined> {
    if (stack.value.some((dialog) => dialog.component === component)) return Promise.resolve(undefined)
    return new Promise((resolve) => {
      const id = ++lastId
      const close = (result?: unknown): void => {
        stack.value = stack.value.filter((dialog) => dialog.id !== id)
        resolve(result as Result | undefined)
      }
      stack.value = [...stack.value, { id, component, props, close }]
    })
  }

  return { stack, open }
})
