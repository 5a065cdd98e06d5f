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
  /** Prints at once, with no dialog. A blank name is the system's default printer. */
  printer?: { name: string; copies: number }
}

export interface Printer {
  name: string
  displayName: string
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
  | 'select-all'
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
  /** The locale by which the system writes numbers and dates. Null where the host cannot know it. */
  systemRegion(): Promise<string | null>
  /** For the host's own menus and dialogs. */
  setLanguage(language: Language): void
  saveFile(file: FileContent): Promise<Outcome<Completion>>
  /** Streams a backup of all the data to a place of the user's choice, offering that name. */
  saveBackup(name: string): Promise<Outcome<Completion>>
  /** Lets the user pick a backup, and gives its name; null if none is picked. Only the host learns where it is. */
  chooseBackup(): Promise<string | null>
  /** Streams the backup that was picked last to the planner. */
  restoreChosen(): Promise<Reply<void>>
  /** Null where only the host's own dialog can print. */
  printers(): Promise<Printer[] | null>
  print(job: PrintJob): Promise<Outcome<Completion>>
}
