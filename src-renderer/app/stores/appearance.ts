import { createFormat, regionOf, type Format } from '@domain/format.ts'
import { languageOf, USUAL_LOCALES } from '@messages/language.ts'
import { defineStore } from 'pinia'
import { computed, ref, watchEffect } from 'vue'
import { bridge, systemRegion } from '../bridge.ts'
import { setLanguage } from '../texts.ts'
import { useWorkspace } from './workspace.ts'

/** Language, region and theme: the system's, unless the settings say otherwise. */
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
      USUAL_LOCALES[language.value],
  )
  const computerRegion = regionOf(systemRegion ?? '') ?? regionOf(navigator.language) ?? 'en-GB'
  /** A browser tells only its language. Where that is one of ours, the user's choice between them says more. */
  const region = computed(() => (!systemRegion && /^(en|es)\b/.test(computerRegion) ? locale.value : computerRegion))
  /** Excel follows the computer's region for its separators, whatever language the application is set to. */
  const fileLocale = computed(() => ({ locale: locale.value, region: computerRegion }))
  const timeZone = computed(() => workspace.shop.timeZone)
  const formatIn = (zone: string): Format => createFormat(locale.value, zone, region.value)
  const format = computed(() => formatIn(timeZone.value))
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

  return { language, locale, region, computerRegion, fileLocale, format, formatIn, theme }
})
