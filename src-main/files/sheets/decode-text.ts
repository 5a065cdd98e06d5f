const HIGH_BYTES = Uint8Array.from({ length: 128 }, (_, index) => 128 + index)

/**
 * The upper halves of what Excel's "CSV", "CSV (MS-DOS)" and "CSV (Macintosh)" are in western countries. The first
 * wins a tie. No TextDecoder knows the second, and only as a stream does every Node decode the first in full.
 */
const CODE_PAGES: Record<string, () => string> = {
  'Windows-1252': () => new TextDecoder('windows-1252').decode(HIGH_BYTES, { stream: true }),
  'MS-DOS 850': () =>
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  'Mac Roman': () => new TextDecoder('macintosh').decode(HIGH_BYTES),
}

export interface DecodedText {
  text: string
  encoding: string
}

export function decodeText(bytes: Uint8Array): DecodedText {
  const wide = wideEncodingOf(bytes)
  if (wide === 'utf-32') return { text: decodeUtf32(bytes), encoding: 'UTF-32' }
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: 'UTF-16' }
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'UTF-8' }
  } catch {
    return decodeLegacy(bytes)
  }
}

/** By the byte-order mark, else by the zero bytes that Latin text has in two-byte form. */
function wideEncodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | 'utf-32' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32' : 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const head = bytes.subarray(0, 400)
  const zerosAt = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length
  if (zerosAt(1) > head.length / 4 && zerosAt(0) === 0) return 'utf-16le'
  return zerosAt(0) > head.length / 4 && zerosAt(1) === 0 ? 'utf-16be' : null
}

function decodeUtf32(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  let text = ''
  for (let at = 4; at + 4 <= bytes.length; at += 4)
    text += String.fromCodePoint(Math.min(view.getUint32(at, true), 0x10ffff))
  return text
}

const UTF8_RUN = /(?:[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}|\xef\xbb\xbf)+/

/** Files that were joined from several may hold UTF-8 beside a code page, so UTF-8's Latin letters are kept. */
function decodeLegacy(bytes: Uint8Array): DecodedText {
  const raw = Buffer.from(bytes).toString('latin1')
  const decodeIn = (codePage: string, part: string): string => {
    const letters = CODE_PAGES[codePage]()
    return part.replace(new RegExp(`${UTF8_RUN.source}|[\\x80-\\xff]`, 'g'), (found) =>
      found.length > 1 ? Buffer.from(found, 'latin1').toString() : letters[found.charCodeAt(0) - 128],
    )
  }
  const likelihood = (codePage: string): number => {
    const sample = decodeIn(codePage, raw.slice(0, 100_000))
    const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0
    const letters = count(/(?<=\p{L})[áéíóúñü]|[áéíóúñüÁÉÍÓÚÑ](?=\p{L})/gu)
    // Between letters, Windows's dashes and quotes are rarer than the accents that the others keep there.
    return codePage === 'Windows-1252'
      ? letters + count(/[À-ÿºª°€’“”]|(?<!\p{Ll})[–—]|[–—](?!\p{Ll})/gu) / 1.01 + 0.5
      : letters
  }
  const [encoding] = Object.keys(CODE_PAGES).sort((a, b) => likelihood(b) - likelihood(a))
  return { text: decodeIn(encoding, raw), encoding }
}
