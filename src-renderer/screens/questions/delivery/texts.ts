import { defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  intro: {
    en: 'Describe an order that you do not have yet, and see how soon it could be ready.',
    es: 'Describa una orden que aún no tiene y vea para cuándo podría estar lista.',
  },
  newId: { en: 'New {number}', es: 'Nueva {number}' },
  wantedBy: { en: 'Wanted by', es: 'La piden para' },
  optional: { en: 'Optional', es: 'Opcional' },
  ask: { en: 'Find a date', es: 'Buscar fecha' },
  harmless: { en: 'Without making any order late, or later', es: 'Sin retrasar ninguna entrega' },
  unmoved: { en: 'Without moving any order either', es: 'Sin mover tampoco ninguna orden' },
  nobodyPays: { en: 'No order is made late.', es: 'No se retrasa ninguna entrega.' },
  soonest: { en: 'At any price', es: 'Cueste lo que cueste' },
  noHarmless: {
    en: 'Every place that was found for it makes another order late, or changes the frozen hours.',
    es: 'Todos los huecos hallados retrasan otra entrega o cambian las horas congeladas.',
  },
  noSooner: {
    en: 'No sooner date was found, even by making other orders late.',
    es: 'No se halló una fecha anterior, ni siquiera retrasando otras entregas.',
  },
  on: { en: 'On {machines}.', es: 'En {machines}.' },
  moved: {
    en: '{count} other order changes machine or turn. | {count} other orders change machine or turn.',
    es: 'Otra orden cambia de máquina o de puesto. | Otras {count} órdenes cambian de máquina o de puesto.',
  },
  noneMoved: { en: 'The others keep their machine and turn.', es: 'Las demás conservan su máquina y su puesto.' },
  entersFrozen: { en: 'It changes the frozen hours.', es: 'Cambia las horas congeladas.' },
  endsLater: { en: 'The plan ends {time} instead of {before}.', es: 'El plan termina el {time} en vez del {before}.' },
  inTime: { en: 'In time', es: 'Llega a tiempo' },
  tooLate: { en: '{time} after it is wanted', es: '{time} después de lo pedido' },
  whoPays: { en: '{count} order pays | {count} orders pay', es: 'Lo paga {count} orden | Lo pagan {count} órdenes' },
  keep: { en: 'Keep, due {due}', es: 'Aceptar, con entrega {due}' },
  keepHint: {
    en: 'Adds the order to the plan with that due date, and opens this schedule as a draft',
    es: 'Añade la orden al plan con esa fecha de entrega y abre este programa como borrador',
  },
  kept: {
    en: 'Order {id} is in the plan. Release this schedule to send it to the floor.',
    es: 'La orden {id} ya está en el plan. Publique este programa para enviarlo al taller.',
  },
})
