import { appendFileSync, statSync } from 'node:fs'
import { FaultError } from '../../messages/fault.ts'
import { ensureFolder, moveFiles, removeFiles } from '../database-files.ts'
import type { Backups } from './backups.ts'

/** A backup that arrives in pieces, so that no process holds all of it. A new transfer takes the place of the last. */
export class ReceivedFile {
  private readonly backups: Backups
  private readonly file: string
  private transfer: string | null = null

  constructor(backups: Backups) {
    this.backups = backups
    this.file = backups.scratchFile('received')
  }

  append(transfer: string, offset: number, bytes: Uint8Array): void {
    if (offset === 0) {
      ensureFolder(this.backups.folder)
      this.discard()
      this.transfer = transfer
    } else this.expect(transfer, offset)
    try {
      appendFileSync(this.file, bytes)
    } catch (error) {
      // Half a backup must not be what fills the disk.
      this.discard()
      throw error
    }
  }

  moveTo(file: string, transfer: string, size: number): void {
    this.expect(transfer, size)
    this.transfer = null
    moveFiles(this.file, file)
  }

  discard(): void {
    this.transfer = null
    removeFiles(this.file)
  }

  private expect(transfer: string, size: number): void {
    if (transfer !== this.transfer || statSync(this.file).size !== size) throw new FaultError('backup-interrupted')
  }
}
