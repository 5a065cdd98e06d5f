import { fault, type Fault } from '../../messages/fault.ts'
import { columnLetter } from '../../parsing/cell.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { Column, Problem } from './reading.ts'

/** A fault with its place before it: `orders.xlsx, sheet “May”, row 4, column C (Due): …` */
export function placed(
  sheet: Pick<Sheet, 'file' | 'name'>,
  cause: Fault,
  at?: Pick<Problem, 'row' | 'column'> & { columns: Column[] },
): Fault {
  let place = sheet.name ? fault('in-sheet', { file: sheet.file, sheet: sheet.name }) : sheet.file
  if (at && at.row !== null) place = fault('in-row', { place, row: at.row + 1 })
  if (at && at.column !== null) {
    const header = at.columns[at.column]?.header
    place = fault('in-column', { place, column: columnLetter(at.column) + (header ? ` (${header})` : '') })
  }
  return fault('in-file', { file: place, cause })
}
