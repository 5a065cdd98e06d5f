import { call } from './call.ts'
import type { Notice } from './stores/notices.ts'
import { common } from './texts.ts'

/** The button of a message that tells of a deletion. */
export function undoAction(): Notice['action'] {
  return { label: common('undo'), run: () => call('history/undo') }
}
