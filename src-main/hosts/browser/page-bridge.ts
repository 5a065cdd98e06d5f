// Runs in the page before the renderer, where the desktop host has its preload.
import { fault, type Outcome } from '../../messages/fault.ts'
import type { Bridge, Completion, FileContent, PrintJob, Reply } from '../../planner/bridge.ts'
import { createClient } from './client.ts'

/** A browser tells nothing of what the user did in its dialogs. */
const DONE: Outcome<Completion> = { ok: true, value: 'done' }
const MILLISECONDS_TO_DOWNLOAD = 60_000

function download(href: string, name: string): Outcome<Completion> {
  Object.assign(document.createElement('a'), { href, download: name }).click()
  return DONE
}

async function saveFile({ name, bytes }: FileContent): Promise<Outcome<Completion>> {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]))
  setTimeout(() => URL.revokeObjectURL(href), MILLISECONDS_TO_DOWNLOAD)
  return download(href, name)
}

async function saveBackup(name: string): Promise<Outcome<Completion>> {
  const ticket: Outcome<string> = await fetch('backup', { method: 'POST' })
    .then((response) => response.json())
    .catch(() => ({ ok: false, fault: fault('host-stopped') }))
  return ticket.ok ? download(`backup/${ticket.value}`, name) : ticket
}

let chosenBackup: File | null = null

async function chooseBackup(): Promise<string | null> {
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept: '.db,.sqlite' })
  await new Promise((resolve) => Object.assign(picker, { onchange: resolve, oncancel: resolve }).click())
  chosenBackup = picker.files?.[0] ?? null
  return chosenBackup?.name ?? null
}

/** Given a file as the body, the browser sends it from the disk. */
function restoreChosen(): Promise<Reply<void>> {
  const name = chosenBackup?.name ?? ''
  return fetch(`restore?${new URLSearchParams({ name })}`, { method: 'POST', body: chosenBackup })
    .then((response) => response.json())
    .catch(() => ({ ok: false, fault: fault('backup-unreadable', { file: name }), revision: 0 }))
}

async function print({ paper, fileName }: PrintJob): Promise<Outcome<Completion>> {
  const { title } = document
  const pageRule = document.createElement('style')
  pageRule.textContent = `@page { size: ${paper} landscape; margin: 0 } html { print-color-adjust: exact }`
  document.head.append(pageRule)
  // "Save as PDF" offers the title as the file's name.
  document.title = fileName.replace(/\.pdf$/i, '')
  window.print()
  document.title = title
  pageRule.remove()
  return DONE
}

const bridge: Bridge = {
  ...createClient(location.href),
  host: 'browser',
  onMenu: () => {},
  setLanguage: () => {},
  systemRegion: async () => null,
  saveFile: (file) => saveFile(structuredClone(file)),
  saveBackup,
  chooseBackup,
  restoreChosen,
  printers: async () => null,
  print: (job) => print(structuredClone(job)),
}

Object.assign(window, { changeover: bridge })
