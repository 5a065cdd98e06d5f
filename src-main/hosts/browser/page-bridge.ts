// Runs in the page before the renderer, where the desktop host has its preload.
import { fault, type Outcome } from '../../messages/fault.ts'
import type { Bridge, Completion, FileContent, PrintJob } from '../../planner/bridge.ts'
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
  printers: async () => null,
  print: (job) => print(structuredClone(job)),
}

Object.assign(window, { changeover: bridge })
