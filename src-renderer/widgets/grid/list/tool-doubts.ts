import type { Draft } from '@domain/editing/draft.ts'
import { nameKey } from '@domain/shop/names.ts'
import { toolNames } from './known-names.ts'
import { t } from './texts.ts'

/** A misspelt tool would be taken without a word, and the real one scheduled as if nothing had been said of it. */
export function toolDoubts(draft: Draft): (name: string) => string {
  let known: Set<string> | undefined
  return (name) => {
    if (nameKey(name) === '') return ''
    if (!draft.shop.toolKind) return t('noTools')
    known ??= new Set(toolNames(draft).map(nameKey))
    return known.has(nameKey(name)) ? '' : t('toolUnused', { name })
  }
}
