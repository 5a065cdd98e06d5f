import type { Browser, Page } from 'playwright-core'
import type { UtilityChild } from './utility-process.ts'

export interface MachineOptions {
  /** With none, the window has no page. */
  browser: Browser | null
  /** Stands for the user's home. */
  folder: string
  /** Chromium's interface language, which is all that the page sees. */
  locale?: string
  /** The system's regional format. */
  region?: string
  /** Names of `getPath` whose folders cannot be reached. */
  unreachable?: string[]
  /** The portable exe's folder. The application then runs in a temporary one, which is deleted at its exit. */
  portableIn?: string
  /** A folder that stands for a drive's root. */
  driveRoot?: string
  /** A virus scanner holds each new file for a moment. */
  hasScanner?: boolean
  printers?: string[]
  /** Another copy of the application already holds the single-instance lock. */
  alreadyRunning?: boolean
}

/** What surrounds one launch: what the application has asked of the system, and what the user will answer. */
export function createMachine(options: MachineOptions) {
  return {
    locale: 'en-GB',
    region: 'en-GB',
    printers: ['Office', 'Plotter'],
    ...options,
    ready: false,
    exit: Promise.withResolvers<number>(),
    /** Resolves to the page when the application shows its window. */
    shown: Promise.withResolvers<Page>(),
    schemes: new Map<string, Electron.Privileges>(),
    protocols: new Map<string, Parameters<Electron.Protocol['handle']>[1]>(),
    channels: new Map<string, Parameters<Electron.IpcMain['handle']>[1]>(),
    children: [] as UtilityChild[],
    menu: [] as Electron.MenuItemConstructorOptions[],
    popup: [] as Electron.MenuItemConstructorOptions[],
    errorBoxes: [] as { title: string; content: string }[],
    /** A path for each Save dialog to come; null cancels it. */
    saveAnswers: [] as (string | null)[],
    /** A path for each Open dialog to come; with none it is cancelled. */
    openAnswers: [] as string[],
    saveDialogs: [] as Electron.SaveDialogOptions[],
    /** Why the next print fails; null lets it succeed. */
    printFailure: null as string | null,
    printJobs: [] as Electron.WebContentsPrintOptions[],
    /** What came out of the printers. */
    printed: [] as { printer: string; paper: unknown; landscape: boolean; copies: number }[],
    /** The roles of the menu items that were chosen by their keys. */
    rolesRun: [] as string[],
  }
}

export type Machine = ReturnType<typeof createMachine>

export const menuItemsOf = ({ menu }: Machine) =>
  menu.flatMap(({ submenu }) => submenu as Electron.MenuItemConstructorOptions[])
