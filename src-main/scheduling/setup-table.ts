export function setupIn(table: Int32Array, classCount: number, from: number, to: number): number {
  return table[from * classCount + to]
}
