import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'

/** A database is its file and what SQLite keeps beside it. The file is last, so it never leaves a log behind. */
const SUFFIXES = ['-wal', '-shm', '-journal', '']

export function hasFiles(database: string): boolean {
  return SUFFIXES.some((suffix) => existsSync(database + suffix))
}

export function removeFiles(database: string): void {
  for (const suffix of SUFFIXES) rmSync(database + suffix, { force: true })
}

export function moveFiles(from: string, to: string): void {
  for (const suffix of SUFFIXES) if (existsSync(from + suffix)) renameSync(from + suffix, to + suffix)
  syncFolder(dirname(to))
}

/** Gives a finished file its real name. After a power cut that name has the whole file or none. */
export function publish(finished: string, file: string): void {
  sync(finished, 'r+')
  renameSync(finished, file)
  syncFolder(dirname(file))
}

/** An instant as it stands in a file's name: 2026-12-21T153000.123Z. Windows allows no colon. */
export function stampOf(milliseconds: number): string {
  return new Date(milliseconds).toISOString().replaceAll(':', '')
}

export function millisecondsOf(stamp: string): number {
  return Date.parse(stamp.replace(/T(\d\d)(\d\d)/, 'T$1:$2:'))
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
