// Its Node build declares `require`, which clashes with the one that the bundler adds.
import { Unzip, UnzipInflate, unzipSync } from 'fflate/browser'
import { LIMITS } from '../../domain/limits.ts'

/** Deflate packs a thousand to one at most, so one step unpacks 16 MB or less. */
const STEP = 16 * 1024

/** Sums the sizes that the archive states, then makes sure that they are true, keeping nothing that it unpacks. */
export function checkUnzippedSize(bytes: Uint8Array): 'fits' | 'too-large' | 'false-sizes' {
  let stated = 0
  unzipSync(bytes, {
    filter({ originalSize }) {
      stated += originalSize
      return false
    },
  })
  if (stated > LIMITS.unzippedBytes) return 'too-large'

  let unpacked = 0
  const archive = new Unzip((entry) => {
    entry.ondata = (_, data) => (unpacked += data?.length ?? 0)
    entry.start()
  })
  archive.register(UnzipInflate)
  for (let at = 0; at < bytes.length && unpacked <= stated; at += STEP) archive.push(bytes.subarray(at, at + STEP))
  return unpacked <= stated ? 'fits' : 'false-sizes'
}
