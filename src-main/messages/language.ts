export const LANGUAGES = ['en', 'es'] as const
export type Language = (typeof LANGUAGES)[number]

export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', es: 'Español' }

/** For dates in words where no variety of the language is known. Both write the day first. */
export const USUAL_LOCALES: Record<Language, string> = { en: 'en-GB', es: 'es-ES' }

/** One text in every language, side by side so that none can be left out. `{name}` marks a parameter. */
export type Translated = Record<Language, string>

export function filledIn(text: string, valueOf: (name: string) => string): string {
  return text.replace(/\{(\w+)\}/g, (_, name: string) => valueOf(name))
}

export function languageOf(locale: string): Language {
  return locale.toLowerCase().startsWith('es') ? 'es' : 'en'
}
