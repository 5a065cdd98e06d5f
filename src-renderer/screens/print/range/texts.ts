import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  period: { en: 'Period', es: 'Periodo' },
  all: { en: 'Whole schedule', es: 'Todo el programa' },
  nextHours: { en: 'Next {hours} hours', es: 'Próximas {hours} horas' },
  firstHours: { en: 'First {hours} hours', es: 'Primeras {hours} horas' },
  thisWeek: { en: 'Rest of this week', es: 'Resto de esta semana' },
  firstWeek: { en: 'First week', es: 'Primera semana' },
  typed: { en: 'From – to…', es: 'Desde – hasta…' },
  from: { en: 'From', es: 'Desde' },
  to: { en: 'To', es: 'Hasta' },
  backwards: { en: '“To” must be later than “From”.', es: '«Hasta» debe ser posterior a «Desde».' },
  lapsed: {
    en: 'It is a new day, so the period that you typed for printing no longer applies.',
    es: 'Es un día nuevo, así que ya no se aplica el periodo que escribió para imprimir.',
  },
})
