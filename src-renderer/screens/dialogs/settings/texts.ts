import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Settings', es: 'Ajustes' },
  language: { en: 'Language', es: 'Idioma' },
  theme: { en: 'Theme', es: 'Tema' },
  figures: { en: 'Numbers and dates', es: 'Números y fechas' },
  byRegion: {
    en: 'They follow the computer’s regional format, as Excel does.',
    es: 'Siguen el formato regional del equipo, igual que Excel.',
  },
  byLanguage: {
    en: 'They follow the language, and the browser’s preferred languages.',
    es: 'Dependen del idioma y de los idiomas preferidos del navegador.',
  },
  system: { en: 'As the system', es: 'Como el sistema' },
  light: { en: 'Light', es: 'Claro' },
  dark: { en: 'Dark', es: 'Oscuro' },
})
