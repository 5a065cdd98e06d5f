import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'History', es: 'Historial' },
  emptyTitle: { en: 'Nothing to look back on yet', es: 'Todavía no hay nada que repasar' },
  emptyText: {
    en: 'As the days go by, this shows what was on time, the hours spent on set-ups, and what was made against the plan.',
    es: 'Con los días, aquí se verá qué salió a tiempo, las horas de cambio y lo fabricado frente a lo programado.',
  },
})
