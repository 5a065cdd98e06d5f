export const MEGABYTE = 1024 * 1024
export const YEAR = 365 * 86_400

export const LIMITS = {
  orders: 5000,
  machines: 200,
  families: 1000,
  setters: 50,
  printedCopies: 99,
  fileBytes: 50 * MEGABYTE,
  /** The largest file in base64, with room for the rest of its request. */
  requestBytes: 72 * MEGABYTE,
  unzippedBytes: 250 * MEGABYTE,
  /** No single time is longer than ten years. */
  seconds: 10 * YEAR,
  /** The tables' times together, which must fit the solver's 32 bits. */
  changeoverSeconds: 68 * YEAR,
} as const
