import type { EventEmitter } from 'node:events'

/** The named members of an Electron class. Its overloads of `on` and `once` are left to EventEmitter. */
export type Part<Class, Name extends keyof Class> = Pick<Class, Name> & EventEmitter

export function rule(holds: unknown, fact: string): asserts holds {
  if (!holds) throw new Error(`Electron would not allow this: ${fact}.`)
}

/** Reading a member that the double does not model is an error, so nothing untested passes for tested. */
export function strict<Members extends object>(name: string, members: Members): Members {
  return new Proxy(members, {
    get(target, key, receiver) {
      if (typeof key === 'string' && key !== 'then' && !key.startsWith('_') && !(key in target))
        throw new Error(`The double of Electron has no ${name}.${key}.`)
      return Reflect.get(target, key, receiver)
    },
  })
}

export function cancellable<Details extends object>(details: Details) {
  const event = { ...details, defaultPrevented: false, preventDefault: () => void (event.defaultPrevented = true) }
  return event
}
