import { LIMITS, MEGABYTE } from '../../domain/limits.ts'
import { fault, FaultError, type Fault, type FaultCode } from '../../messages/fault.ts'
import { decodeText } from './decode-text.ts'
import { readDelimited } from './delimited.ts'
import { filledCells, type Sheet } from './sheet.ts'
import { unzipWithinLimit } from './unzip.ts'
import { readArchive, readWorkbook } from './workbook.ts'

const ZIP = [0x50, 0x4b, 0x03, 0x04]
const OLD_EXCEL = [0xd0, 0xcf, 0x11, 0xe0]

function refusal(file: string, code: FaultCode, params?: Fault['params']): FaultError {
  return new FaultError('in-file', { file, cause: fault(code, params) })
}

export function checkFileSize(file: string, size: number): void {
  if (size > LIMITS.fileBytes) throw refusal(file, 'spreadsheet-too-large', { limit: LIMITS.fileBytes / MEGABYTE })
}

/** The sheets that hold anything. The content decides how a file is read: its extension is often wrong. */
export function openSheets(file: string, bytes: Uint8Array, onProgress: (share: number) => void = () => {}): Sheet[] {
  checkFileSize(file, bytes.length)
  const sheets = sheetsIn(file, bytes, onProgress).filter(({ rows }) => rows.some((row) => filledCells(row).length > 0))
  if (sheets.length === 0) throw refusal(file, 'spreadsheet-empty')
  return sheets
}

function sheetsIn(file: string, bytes: Uint8Array, onProgress: (share: number) => void): Sheet[] {
  const beginsWith = (signature: number[]): boolean => signature.every((byte, index) => bytes[index] === byte)
  if (beginsWith(OLD_EXCEL)) return guarded(file, () => readWorkbook(file, bytes))
  if (beginsWith(ZIP)) {
    return guarded(file, () => {
      const content = unzipWithinLimit(bytes)
      if (typeof content !== 'string') return readArchive(file, content, onProgress)
      const code = content === 'too-large' ? 'unzipped-too-large' : 'workbook-damaged'
      throw refusal(file, code, { limit: LIMITS.unzippedBytes / MEGABYTE })
    })
  }
  const decoded = decodeText(bytes)
  const head = decoded.text.slice(0, 4000)
  // eslint-disable-next-line no-control-regex -- no table of text holds these.
  const controls = head.replace(/\x00+$/, '').match(/[\x00-\x08\x0e-\x19]/g)?.length ?? 0
  if (controls > 2 + head.length / 100 || /^(%PDF|\{\\rtf|\s*[[{]\s*["{[])/.test(head))
    throw refusal(file, 'not-a-spreadsheet')
  if (/^\s*<(\?xml|!doctype|html|table|meta|head)/i.test(head))
    return guarded(file, () => readWorkbook(file, decoded.text.trim()))
  return [readDelimited(file, decoded)]
}

function guarded(file: string, read: () => Sheet[]): Sheet[] {
  try {
    return read()
  } catch (error) {
    if (error instanceof FaultError) throw error
    throw refusal(file, /password|encrypt/i.test(String(error)) ? 'workbook-locked' : 'workbook-damaged')
  }
}
