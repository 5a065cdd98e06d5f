import type { Fault, Outcome } from '../messages/fault.ts'
import type { Language } from '../messages/language.ts'
import type { PlannerEvent } from './events.ts'

/** The answer to a request. `revision` is the workspace's after it, so a caller can wait until it has seen that. */
export type Reply<Value = unknown> = Outcome<Value> & { revision: number }

/** A file by its content. No request ever carries a path: the user picks every place in a dialog. */
export interface FileContent {
  name: string
  bytes: Uint8Array
}

export type Paper = 'A4' | 'Letter' | 'A3'

/** Prints the window as its print stylesheet lays it out, in landscape and with no margins of the host's. */
export interface PrintJob {
  target: 'printer' | 'pdf'
  paper: Paper
  /** The name to offer for a PDF. */
  fileName: string
}

/** What a native menu item or its shortcut asks of the renderer. */
export type MenuCommand =
  | 'new-plan'
  | 'next-day'
  | 'import'
  | 'export-schedule'
  | 'export-shop'
  | 'print'
  | 'backups'
  | 'settings'
  | 'undo'
  | 'redo'
  | 'find'
  | 'run'
  | 'compare'
  | 'replan'
  | 'guide'
  | 'log'
  | 'about'

export type Completion = 'done' | 'cancelled'

/** All that a host gives the renderer, as `window.changeover`. Only plain data crosses it. */
export interface Bridge {
  host: 'desktop' | 'browser'
  call(name: string, input: unknown): Promise<Reply>
  onEvent(listener: (event: PlannerEvent) => void): void
  /** The planner is out of reach until the page is loaded again. Only a browser tab can lose it. */
  onDisconnect(listener: (cause: Fault) => void): void
  onMenu(listener: (command: MenuCommand) => void): void
  /** For the host's own menus and dialogs. */
  setLanguage(language: Language): void
  saveFile(file: FileContent): Promise<Outcome<Completion>>
  print(job: PrintJob): Promise<Outcome<Completion>>
}
