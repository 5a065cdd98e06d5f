import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { codeOf } from './storage-fault.ts'

/** A database is its file and what SQLite keeps beside it. The file is last, so it never leaves a log behind. */
const SUFFIXES = ['-wal', '-shm', '-journal', '']

/** Windows refuses to open, rename or remove a file that a virus scanner is reading, as it does every new one. */
const HELD = /^(EPERM|EACCES|EBUSY)$/
const WAITS_WHILE_HELD_MS = [20, 50, 150, 400, 900]

/** Windows refuses to make a drive's root, even "recursively". */
export function ensureFolder(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) mkdirSync(folder, { recursive: true })
}

export function hasFiles(database: string): boolean {
  return SUFFIXES.some((suffix) => existsSync(database + suffix))
}

export function removeFiles(database: string): void {
  for (const suffix of SUFFIXES) onceReleased(() => rmSync(database + suffix, { force: true }))
}

export function moveFiles(from: string, to: string): void {
  for (const suffix of SUFFIXES)
    if (existsSync(from + suffix)) onceReleased(() => renameSync(from + suffix, to + suffix))
  syncFolder(dirname(to))
}

/** Gives a finished file its real name. After a power cut that name has the whole file or none. */
export function publish(finished: string, file: string): void {
  onceReleased(() => sync(finished, 'r+'))
  onceReleased(() => renameSync(finished, file))
  syncFolder(dirname(file))
}

/** An instant as it stands in a file's name: 2026-12-21T153000.123Z. Windows allows no colon. */
export function stampOf(milliseconds: number): string {
  return new Date(milliseconds).toISOString().replaceAll(':', '')
}

export function millisecondsOf(stamp: string): number {
  return Date.parse(stamp.replace(/T(\d\d)(\d\d)/, 'T$1:$2:'))
}

function onceReleased(act: () => void): void {
  for (const wait of WAITS_WHILE_HELD_MS) {
    try {
      return act()
    } catch (error) {
      if (!HELD.test(codeOf(error))) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait)
    }
  }
  act()
}

function syncFolder(folder: string): void {
  try {
    sync(folder, 'r')
  } catch {
    // Windows and some network drives cannot sync a folder.
  }
}

function sync(path: string, flags: string): void {
  const descriptor = openSync(path, flags)
  try {
    fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
}
