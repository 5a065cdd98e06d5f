import * as fs from 'node:fs'
import { rename, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { writeFileSafely } from '../../src-main/files/safe-write.ts'

vi.mock('node:fs/promises', { spy: true })

const systemError = (code) => Object.assign(new Error(code), { code })
let folder
let file

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'changeover-'))
  file = join(folder, 'plan.csv')
  fs.writeFileSync(file, 'old', { mode: 0o600 })
})

afterEach(() => {
  vi.resetAllMocks()
  fs.rmSync(folder, { recursive: true })
})

async function expectRefusal(target, code) {
  await expect(writeFileSafely(target, 'new')).rejects.toMatchObject({ fault: { code, params: { file: target } } })
  expect(fs.readdirSync(folder)).toEqual(['plan.csv'])
  expect(fs.readFileSync(file, 'utf8')).toBe('old')
}

test.skipIf(process.platform === 'win32')('replaces the file behind a link, and keeps it private', async () => {
  fs.symlinkSync(file, join(folder, 'link.csv'))
  await writeFileSafely(join(folder, 'link.csv'), 'new')
  expect(fs.readFileSync(file, 'utf8')).toBe('new')
  expect(fs.statSync(file).mode & 0o777).toBe(0o600)
  expect(fs.readdirSync(folder)).toEqual(['link.csv', 'plan.csv'])
})

test('a read-only file is left alone', () => {
  fs.chmodSync(file, 0o444)
  return expectRefusal(file, 'target-read-only')
})

test('a folder is no target', () => expectRefusal(folder, 'target-not-a-file'))

test('a missing folder is named', () => expectRefusal(join(folder, 'missing', 'plan.csv'), 'target-no-folder'))

test('a disk that fills up halfway leaves the old file and no other', () => {
  vi.mocked(writeFile).mockImplementation(async (path) => {
    fs.writeFileSync(path, 'n')
    throw systemError('ENOSPC')
  })
  return expectRefusal(file, 'target-disk-full')
})

test('a file that Windows keeps locked is reported', () => {
  vi.mocked(rename).mockRejectedValue(systemError('EPERM'))
  return expectRefusal(file, 'target-locked')
})

test('a lock that lasts a moment is waited out', async () => {
  vi.mocked(rename).mockRejectedValueOnce(systemError('EBUSY'))
  await writeFileSafely(file, 'new')
  expect(fs.readFileSync(file, 'utf8')).toBe('new')
})
