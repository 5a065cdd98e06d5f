export const MAIN_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'

type Attributes = Record<string, string | number | false | undefined>

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)

/** Its children are XML already. An attribute that is false or undefined is left out. */
export function element(name: string, attributes: Attributes = {}, children: string | string[] = ''): string {
  let tag = name
  for (const [key, value] of Object.entries(attributes))
    if (value !== false && value !== undefined) tag += ` ${key}="${escaped(String(value))}"`
  const content = typeof children === 'string' ? children : children.join('')
  return content === '' ? `<${tag}/>` : `<${tag}>${content}</${name}>`
}

export function counted(name: string, children: string[]): string {
  return element(name, { count: children.length }, children)
}

/** A workbook writes a character that XML cannot hold as `_x0001_`, and so must guard a text that looks like that. */
export function text(value: string): string {
  const coded = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`
  // eslint-disable-next-line no-control-regex -- these are the characters meant.
  return escaped(value.toWellFormed().replace(/_(?=x[\da-f]{4}_)|[\x00-\x08\x0b-\x1f\ufffe\uffff]/gi, coded))
}

export function part(root: string): Uint8Array {
  return new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${root}`)
}
