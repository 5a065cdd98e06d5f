import { LIMITS, MEGABYTE } from '@domain/limits.ts'
import { newKey } from '@domain/shop/row.ts'
import { fault, FaultError, type Fault } from '@messages/fault.ts'
import type { OutputOf } from '@planner/api.ts'
import type { ImportMode, SheetChoices } from '@planner/handlers/import.ts'
import { computed, onUnmounted, shallowRef, watch, type Ref, type ShallowRef } from 'vue'
import { bridge } from '../../app/bridge.ts'
import { call } from '../../app/call.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { offer, type Offer } from './offer.ts'
import { t } from './texts.ts'

export type Preview = OutputOf<'import/preview'>

export interface Importing {
  name: ShallowRef<string>
  preview: ShallowRef<Preview | null>
  /** Why the file could not be read or imported. */
  failure: ShallowRef<Fault | null>
  isBusy: ShallowRef<boolean>
  /** How much of the file has been read, where the reader can tell. */
  share: Readonly<Ref<number | undefined>>
  choose(sheet: number, changes: SheetChoices): void
  setMode(mode: ImportMode): void
  /** True once it is stored. */
  apply(): Promise<boolean>
}

const progress = shallowRef({ import: '', share: 0 })
bridge.onEvent((event) => event.type === 'import-progress' && (progress.value = event.progress))

/** Follows the offered file from its opening to its import. Only the answer to the latest request is shown. */
export function useImport(): Importing {
  const name = shallowRef('')
  const preview = shallowRef<Preview | null>(null)
  const failure = shallowRef<Fault | null>(null)
  const isBusy = shallowRef(false)
  const opened = shallowRef<string | null>(null)
  let request = { import: '', mode: null as ImportMode | null, choices: [] as SheetChoices[] }
  let latest = 0

  async function attempt(work: (isLatest: () => boolean) => Promise<void>): Promise<boolean> {
    const turn = ++latest
    isBusy.value = true
    failure.value = null
    try {
      await work(() => turn === latest)
      return true
    } catch (error) {
      if (!(error instanceof FaultError)) throw error
      if (turn === latest) failure.value = error.fault
      return false
    } finally {
      if (turn === latest) isBusy.value = false
    }
  }

  async function refresh(isLatest: () => boolean): Promise<void> {
    const next = await call('import/preview', request)
    if (isLatest()) preview.value = next
  }

  async function release(): Promise<void> {
    latest++
    if (request.import) await call('import/close', { import: request.import }).catch(() => {})
  }

  function open({ content, expected, choices = {} }: Offer): void {
    const released = release()
    const key = (opened.value = newKey())
    request = { import: key, mode: null, choices: [choices] }
    name.value = typeof content === 'string' ? t('pasted') : content.name
    preview.value = null
    void attempt(async (isLatest) => {
      const [bytes] = await Promise.all([bytesOf(content), released])
      if (isLatest()) await call('import/open', { import: key, file: { name: name.value, bytes }, expected })
      if (isLatest()) await refresh(isLatest)
    })
  }

  watch(offer, (offered) => offered && open(offered), { immediate: true })
  // A preview is of the open plan, and the dialog offers to open another.
  const workspace = useWorkspace()
  watch(
    () => workspace.plan.key,
    () => preview.value && void attempt(refresh),
  )
  onUnmounted(release)

  return {
    ...{ name, preview, failure, isBusy },
    share: computed(() => (progress.value.import === opened.value ? progress.value.share : undefined)),
    choose(sheet, changes) {
      const choices = preview.value!.sheets.map((_, index) => request.choices[index] ?? {})
      // Other content or other headers make the columns mean something else.
      const kept = changes.content
        ? {}
        : changes.headerRow === undefined
          ? choices[sheet]
          : { ...choices[sheet], fields: {} }
      request = { ...request, choices: choices.with(sheet, { ...kept, ...changes }) }
      void attempt(refresh)
    },
    setMode(mode) {
      request = { ...request, mode }
      void attempt(refresh)
    },
    apply: () => attempt(() => call('import/apply', request)),
  }
}

async function bytesOf(content: File | string): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof content === 'string') return new TextEncoder().encode(content)
  const refusal = (cause: Fault): FaultError => new FaultError('in-file', { file: content.name, cause })
  if (content.size > LIMITS.fileBytes)
    throw refusal(fault('spreadsheet-too-large', { limit: LIMITS.fileBytes / MEGABYTE }))
  try {
    return new Uint8Array(await content.arrayBuffer())
  } catch (error) {
    throw refusal(fault('spreadsheet-unreadable', { code: (error as Error).name }))
  }
}
