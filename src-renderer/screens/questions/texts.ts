import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Questions', es: 'Preguntas' },
  schedule: { en: 'Schedule', es: 'Programa' },
  late: { en: 'Why is it late?', es: '¿Por qué se atrasa?' },
  delivery: { en: 'When can you deliver?', es: '¿Para cuándo?' },
  whatIf: { en: 'What if?', es: '¿Y si…?' },
  help: { en: 'What would help most?', es: '¿Qué ayudaría más?' },
  room: { en: 'Do we have room?', es: '¿Tenemos sitio?' },
  emptyTitle: { en: 'Make a schedule first', es: 'Primero haga un programa' },
  emptyText: {
    en: 'The answers come from the schedule in force, or from the latest while none is released.',
    es: 'Las respuestas salen del programa vigente, o del último mientras no se publique ninguno.',
  },
})
