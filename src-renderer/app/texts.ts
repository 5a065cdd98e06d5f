import { describeFault, type Fault } from '@messages/fault.ts'
import { LANGUAGES, type Language, type Translated } from '@messages/language.ts'
import { createI18n } from 'vue-i18n'

const i18n = createI18n({ legacy: false, locale: 'en' as string, warnHtmlMessage: false }).global
let catalogs = 0

export type Translate<Key> = (key: Key, params?: Record<string, string | number>) => string

export function setLanguage(language: Language): void {
  i18n.locale.value = language
}

/**
 * Registers one screen's texts and gives the function that words them in the current language.
 * `{name}` is a parameter; `one | many` is chosen by the parameter `count`.
 */
export function defineTexts<Key extends string>(texts: Record<Key, Translated>): Translate<Key> {
  const catalog = `catalog${catalogs++}`
  for (const language of LANGUAGES) {
    const messages = Object.entries<Translated>(texts).map(([key, text]) => [key, text[language]])
    i18n.mergeLocaleMessage(language, { [catalog]: Object.fromEntries(messages) })
  }
  return (key, params = {}) => i18n.t(`${catalog}.${key}`, params)
}

export function faultText(fault: Fault): string {
  return describeFault(fault, i18n.locale.value as Language)
}

export const common = defineTexts({
  cancel: { en: 'Cancel', es: 'Cancelar' },
  close: { en: 'Close', es: 'Cerrar' },
  save: { en: 'Save', es: 'Guardar' },
  undo: { en: 'Undo', es: 'Deshacer' },
  redo: { en: 'Redo', es: 'Rehacer' },
  name: { en: 'Name', es: 'Nombre' },
  lotOf: { en: 'lot {number} of {count}', es: 'lote {number} de {count}' },
  onHoldCount: { en: '{count} on hold', es: '{count} retenida | {count} retenidas' },
  orderCount: { en: '{count} order | {count} orders', es: '{count} orden | {count} órdenes' },
})
