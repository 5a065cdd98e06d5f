import { Typesetter } from './sheets/layout/typesetter.ts'

const MEASURED_SIZE = 1000

/** Measures with the very font that the pages are set in, once that has loaded. */
export async function loadTypesetter(): Promise<Typesetter> {
  const family = getComputedStyle(document.body).fontFamily
  const fontOf = (bold: boolean): string => `${bold ? 600 : 400} ${MEASURED_SIZE}px ${family}`
  await Promise.all([false, true].map((bold) => document.fonts.load(fontOf(bold))))

  const context = document.createElement('canvas').getContext('2d')!
  return new Typesetter((character, bold) => {
    context.font = fontOf(bold)
    return context.measureText(character).width / MEASURED_SIZE
  })
}
