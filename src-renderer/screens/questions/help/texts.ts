import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  intro: {
    en: 'Tries the changes most likely to help, such as an extra shift or another machine, and ranks them. It takes about 20 seconds.',
    es: 'Prueba las medidas que más podrían ayudar, como un turno extra u otra máquina, y las ordena. Tarda unos 20 segundos.',
  },
  ask: { en: 'Find what helps', es: 'Buscar qué ayuda' },
  ready: { en: 'The changes that would help are ranked.', es: 'Ya están ordenadas las medidas que ayudarían.' },
  see: { en: 'See them', es: 'Verlas' },
  replanFirst: { en: 'Replanning alone, at no cost: {gain}.', es: 'Solo con reprogramar, sin coste: {gain}.' },
  onTop: { en: 'The gains below come on top of that.', es: 'Las mejoras de abajo se suman a esa.' },
  openReplan: { en: 'Open that schedule', es: 'Abrir ese programa' },
  ranking: { en: 'Changes that help, the best first', es: 'Medidas que ayudan, de mejor a peor' },
  change: { en: 'Change', es: 'Medida' },
  gain: { en: 'Gives', es: 'Se gana' },
  hours: { en: 'For', es: 'A cambio de' },
  open: { en: 'Compare', es: 'Comparar' },
  openOf: { en: 'Compare: {change}', es: 'Comparar: {change}' },
  nothingForLate: {
    en: 'None of the changes tried makes the late orders less late. “Why is it late?” tells what holds them up.',
    es: 'Ninguna de las medidas probadas reduce el retraso. «¿Por qué se atrasa?» explica qué lo causa.',
  },
  nothingForFinish: {
    en: 'No order is late, and none of the changes tried finishes the plan a quarter of an hour sooner.',
    es: 'Ninguna orden va con retraso, y ninguna de las medidas probadas termina el plan un cuarto de hora antes.',
  },
  noneTried: {
    en: 'There is nothing left to schedule that a change could help.',
    es: 'No queda nada por programar a lo que pueda ayudar una medida.',
  },
  useless: {
    en: '{count} tried with no real gain',
    es: '{count} probada sin mejora real | {count} probadas sin mejora real',
  },
  untried: {
    en: 'There was no time for {count} more.',
    es: 'No dio tiempo a probar {count} más.',
  },
  cancelled: { en: 'Cancelled, with {count} not tried.', es: 'Cancelado, con {count} sin probar.' },
  costs: { en: 'Changeovers, by the time they cost', es: 'Cambios, según el tiempo que cuestan' },
  inAll: { en: '{time} in this schedule', es: '{time} en este programa' },
  changeover: { en: 'Changeover', es: 'Cambio' },
  times: { en: 'Times', es: 'Veces' },
  time: { en: 'In all', es: 'En total' },
  share: { en: 'Share', es: 'Parte' },
  tryFaster: { en: 'Try it faster', es: 'Probar más rápido' },
  tryOf: { en: 'Try it faster: {group}', es: 'Probar más rápido: {group}' },
  showAll: { en: 'Show all {count}', es: 'Ver los {count}' },
})
