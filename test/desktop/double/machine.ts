import type { Browser, Page } from 'playwright-core'
import type { UtilityChild } from './utility-process.ts'

export interface MachineOptions {
  browser: Browser
  /** Stands for the user's home. */
  folder: string
  locale?: string
  /** Another copy of the application already holds the single-instance lock. */
  alreadyRunning?: boolean
}

/** What surrounds one launch: what the application has asked of the system, and what the user will answer. */
export function createMachine(options: MachineOptions) {
  return {
    locale: 'en-GB',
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
    saveDialogs: [] as Electron.SaveDialogOptions[],
    /** Why the next print fails; null lets it succeed. */
    printFailure: null as string | null,
    printJobs: [] as Electron.WebContentsPrintOptions[],
  }
}

export type Machine = ReturnType<typeof createMachine>

export const menuItemsOf = ({ menu }: Machine) =>
  menu.flatMap(({ submenu }) => submenu as Electron.MenuItemConstructorOptions[])
