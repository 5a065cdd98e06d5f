import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Questions', es: 'Preguntas' },
  schedule: { en: 'Schedule', es: 'Programa' },
  late: { en: 'Why is it late?', es: '¿Por qué se atrasa?' },
  delivery: { en: 'When can you deliver?', es: '¿Para cuándo?' },
  whatIf: { en: 'What if?', es: '¿Y si…?' },
  help: { en: 'What would help most?', es: '¿Qué ayudaría más?' },
  room: { en: 'Do we have room?', es: '¿Tenemos sitio?' },
  outOfDate: { en: 'This schedule is out of date.', es: 'Este programa está desactualizado.' },
  lacks: {
    en: 'This schedule lacks {count} of the plan’s orders.',
    es: 'A este programa le falta {count} orden del plan. | A este programa le faltan {count} órdenes del plan.',
  },
  asItWas: {
    en: 'This answer leaves out what has changed since it was made.',
    es: 'Esta respuesta no tiene en cuenta lo que ha cambiado desde que se hizo.',
  },
  broughtUpToDate: {
    en: 'It is first brought up to date for this answer, so times may differ from the board’s.',
    es: 'Para responder se pone antes al día, así que las horas pueden diferir de las del gráfico.',
  },
  replan: { en: 'Replan…', es: 'Reprogramar…' },
  emptyTitle: { en: 'Make a schedule first', es: 'Primero haga un programa' },
  emptyText: {
    en: 'The answers come from the schedule in force, or from the latest while none is released.',
    es: 'Las respuestas salen del programa vigente, o del último mientras no se publique ninguno.',
  },
})
