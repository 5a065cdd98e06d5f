import type { Font } from './marks.ts'

/** The advance of one character at a size of one point. */
export type CharacterWidth = (character: string, bold: boolean) => number

/** Room for so many lines of text. */
export interface TextSpace {
  width: number
  font: Font
  lines: number
}

const ELLIPSIS = '…'
/** A line may end after a space, or after the punctuation that codes are made of. */
const BREAKS = /(?<=[ /_-])/
/** Columns are sized by sums of the same widths, which may differ in the last bit. */
const TOLERANCE = 0.01
const graphemes = new Intl.Segmenter()

/** Measures, shortens and wraps text. */
export class Typesetter {
  private readonly characterWidth: CharacterWidth
  private readonly known = [new Map<string, number>(), new Map<string, number>()]

  constructor(characterWidth: CharacterWidth) {
    this.characterWidth = characterWidth
  }

  width(text: string, { size, bold = false }: Font): number {
    const known = this.known[Number(bold)]
    let total = 0
    for (const character of text) {
      if (!known.has(character)) known.set(character, this.characterWidth(character, bold))
      total += known.get(character)!
    }
    return total * size
  }

  widest(texts: readonly string[], font: Font): number {
    return texts.reduce((most, text) => Math.max(most, this.width(text, font)), 0)
  }

  /** One line, cut short at its end if need be. */
  fit(text: string, room: number, font: Font): string {
    if (this.fits(text, room, font)) return text
    return this.take(charactersOf(text), room - this.width(ELLIPSIS, font), font).join('') + ELLIPSIS
  }

  /** One line, without its middle if need be: names and codes tend to differ at their ends. */
  shorten(text: string, room: number, font: Font): string {
    if (this.fits(text, room, font)) return text
    const characters = charactersOf(text)
    const half = (room - this.width(ELLIPSIS, font)) / 2
    const tail = this.take(characters.toReversed(), half, font).reverse()
    return [...this.take(characters, half, font), ELLIPSIS, ...tail].join('')
  }

  /** What goes past `mostLines` is shortened into the last. */
  wrap(text: string, room: number, font: Font, mostLines = Infinity): string[] {
    const lines = text.split(/[\r\n]+/).flatMap((paragraph) => this.wrapParagraph(paragraph, room, font))
    if (lines.length <= mostLines) return lines
    return [...lines.slice(0, mostLines - 1), this.shorten(lines.slice(mostLines - 1).join(' '), room, font)]
  }

  fits(text: string, room: number, font: Font): boolean {
    return this.width(text, font) <= room + TOLERANCE
  }

  private wrapParagraph(paragraph: string, room: number, font: Font): string[] {
    const words = paragraph.replace(/[ \t]+/g, ' ').trim()
    if (this.fits(words, room, font)) return words === '' ? [] : [words]

    const lines = ['']
    const append = (piece: string): void => {
      const longer = lines.at(-1) + piece
      if (lines.at(-1) === '' || this.fits(longer.trimEnd(), room, font)) lines[lines.length - 1] = longer
      else lines.push(piece)
    }
    for (const word of words.split(BREAKS)) {
      if (this.fits(word.trimEnd(), room, font)) append(word)
      else charactersOf(word).forEach(append)
    }
    return lines.map((line) => line.trim())
  }

  private take(characters: string[], room: number, font: Font): string[] {
    let used = 0
    const end = characters.findIndex((character) => (used += this.width(character, font)) > room)
    return end < 0 ? characters : characters.slice(0, end)
  }
}

function charactersOf(text: string): string[] {
  return Array.from(graphemes.segment(text), ({ segment }) => segment)
}
