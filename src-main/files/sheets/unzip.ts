import { inflateRawSync } from 'node:zlib'
// Its Node build declares `require`, which clashes with the one that the bundler adds.
import { Unzip, unzipSync, type AsyncFlateStreamHandler, type Unzipped } from 'fflate/browser'
import { LIMITS } from '../../domain/limits.ts'

function statedSizes(bytes: Uint8Array): { sizes: Map<string, number>; total: number } {
  const sizes = new Map<string, number>()
  let total = 0
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      sizes.set(name, originalSize)
      total += originalSize
      return false
    },
  })
  return { sizes, total }
}

/** As an archive states it. Any other file is as large as it is. */
export function unzippedSize(bytes: Uint8Array): number {
  try {
    return statedSizes(bytes).total
  } catch {
    return bytes.length
  }
}

/** An archive's parts. Their stated sizes are checked before any is unpacked, and no part may outgrow its own. */
export function unzipWithinLimit(bytes: Uint8Array): Unzipped | 'too-large' | 'false-sizes' {
  const { sizes, total } = statedSizes(bytes)
  if (total > LIMITS.unzippedBytes) return 'too-large'
  try {
    const parts = inflateParts(bytes, sizes)
    if ([...sizes].every(([name, size]) => parts[name]?.length === size)) return parts
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return 'false-sizes'
  }
  // Read from the front, an archive can hold bytes that look like the end of a part. Its directory is never wrong.
  return unzipSync(bytes)
}

/** Node's inflater is several times faster than fflate's, and stops at a given size. */
function inflateParts(bytes: Uint8Array, sizes: Map<string, number>): Unzipped {
  const parts: Unzipped = Object.create(null)
  class Deflated {
    static compression = 8
    ondata!: AsyncFlateStreamHandler
    push(chunk: Uint8Array<ArrayBuffer>, isLast: boolean): void {
      this.ondata(null, chunk, isLast)
    }
  }
  const archive = new Unzip((entry) => {
    const chunks: Uint8Array[] = []
    entry.ondata = (error, chunk, isLast) => {
      if (error) throw error
      chunks.push(chunk)
      if (!isLast || entry.name in parts) return
      const packed = Buffer.concat(chunks)
      const maxOutputLength = Math.max(1, sizes.get(entry.name) ?? 0)
      parts[entry.name] = entry.compression === 0 ? packed : inflateRawSync(packed, { maxOutputLength })
    }
    entry.start()
  })
  archive.register(Deflated)
  archive.push(bytes, true)
  return parts
}
