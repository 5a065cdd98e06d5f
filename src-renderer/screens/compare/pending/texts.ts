import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Comparing methods', es: 'Comparando métodos' },
  hint: {
    en: 'Each result appears below as it arrives.',
    es: 'Cada resultado aparece abajo según llega.',
  },
  done: { en: 'Done', es: 'Terminado' },
  running: { en: 'Running', es: 'Calculando' },
  waiting: { en: 'Waiting', es: 'En espera' },
  progressOf: { en: 'Progress of {method}', es: 'Progreso de {method}' },
  cancelHint: {
    en: 'Keeps the results so far and the best that {method} has found. The methods that are waiting do not run.',
    es: 'Conserva los resultados ya obtenidos y lo mejor que haya hallado {method}. Los métodos en espera no se ejecutan.',
  },
})
