import { createFormat } from '@domain/format.ts'
import { languageOf } from '@messages/language.ts'
import { defineStore } from 'pinia'
import { computed, ref, watchEffect } from 'vue'
import { bridge } from '../bridge.ts'
import { setLanguage } from '../texts.ts'
import { useWorkspace } from './workspace.ts'

/** Language, locale and theme: the system's, unless the settings say otherwise. */
export const useAppearance = defineStore('appearance', () => {
  const workspace = useWorkspace()
  const darkQuery = matchMedia('(prefers-color-scheme: dark)')
  const isSystemDark = ref(darkQuery.matches)
  darkQuery.addEventListener('change', ({ matches }) => (isSystemDark.value = matches))

  const language = computed(() => {
    const chosen = workspace.settings.language
    return chosen === 'system' ? languageOf(navigator.language) : chosen
  })
  /** The system's own variety of the language where it has one, such as es-MX; else one that writes the day first. */
  const locale = computed(
    () =>
      navigator.languages.map((tag) => tag.split('@')[0]).find((tag) => tag.startsWith(language.value)) ??
      { en: 'en-GB', es: 'es-ES' }[language.value],
  )
  const timeZone = computed(() => workspace.shop.timeZone)
  const format = computed(() => createFormat(locale.value, timeZone.value))
  const theme = computed(() => {
    const chosen = workspace.settings.theme
    if (chosen !== 'system') return chosen
    return isSystemDark.value ? 'dark' : 'light'
  })

  // Synchronous, so that a chart which reads the theme's colours when `theme` changes finds the new ones.
  watchEffect(() => (document.documentElement.dataset.theme = theme.value), { flush: 'sync' })
  watchEffect(
    () => {
      setLanguage(language.value)
      bridge.setLanguage(language.value)
      document.documentElement.lang = language.value
    },
    { flush: 'sync' },
  )

  return { language, locale, format, theme }
})
