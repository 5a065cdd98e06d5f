import { SAXParser } from 'sax'

const CHUNK_BYTES = 1 << 18

export type Attributes = Record<string, string | undefined>

/** Elements are named without their prefix, which each program chooses for itself. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void
  text?(text: string): void
  close?(name: string): void
  /** Hears how many bytes have been read, and ends the reading early by returning false. */
  goesOn?(bytesRead: number): boolean
}

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true'

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

/** Streams a part through the parser. It throws if the XML is not well formed. */
export function readXml(part: Uint8Array, { open, text, close, goesOn }: XmlVisitor): void {
  const parser = new SAXParser(true, { position: false })
  parser.onerror = (error) => {
    throw error
  }
  parser.onopentag = open && ((tag) => open(localName(tag.name), tag.attributes))
  parser.onclosetag = close && ((name) => close(localName(name)))
  parser.ontext = parser.oncdata = text
  const decoder = new TextDecoder(part[0] === 0xff ? 'utf-16le' : part[0] === 0xfe ? 'utf-16be' : 'utf-8')
  for (let start = 0; start < part.length; start += CHUNK_BYTES) {
    if (goesOn?.(start) === false) return
    parser.write(decoder.decode(part.subarray(start, start + CHUNK_BYTES), { stream: true }))
  }
  parser.close()
}

/** Gathers the text of a cell or of a shared string, without the phonetic runs that Japanese Excel adds. */
export class CellText {
  private text = ''
  private isInText = false
  private isPhonetic = false

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true
    this.isInText = (name === 't' || name === 'v') && !this.isPhonetic
  }

  add(text: string): void {
    if (this.isInText) this.text += text
  }

  close(name: string): void {
    if (name === 'rPh') this.isPhonetic = false
    this.isInText = false
  }

  /** `_x000D_` is how a workbook writes a character that XML cannot hold. */
  take(): string {
    const { text } = this
    this.text = ''
    if (!text.includes('_x') && !text.includes('\r')) return text
    return text.replace(/\r\n?/g, '\n').replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
  }
}
