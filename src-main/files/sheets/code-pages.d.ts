declare module '@e965/xlsx/dist/cpexcel.full.mjs' {
  export const utils: { decode(codePage: number, bytes: number[]): string }
}
