import { plainText } from './cell.ts'

export function wordsOf(text: string): string[] {
  const spaced = plainText(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).replace(/%/g, ' pct ')
  return spaced.replace(/\//g, ' per ').match(/[\p{L}\d]+/gu) ?? []
}

export function withoutBrackets(header: string): string {
  return header.replace(/\(.*?\)|\[.*?\]/g, ' ').trim()
}
