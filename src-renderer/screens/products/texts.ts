import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Products', es: 'Productos' },
  hint: {
    en: 'An order takes its family and rate from its product.',
    es: 'Una orden toma de su producto la familia y el ritmo.',
  },
  emptyTitle: { en: 'Products are optional', es: 'Los productos son opcionales' },
  emptyText: {
    en: 'List each product once with its family and rate, and an order needs only a product and a quantity. Type them above, paste them or import them.',
    es: 'Anote cada producto una vez con su familia y su ritmo, y a una orden le bastarán el producto y la cantidad. Escríbalos arriba, péguelos o impórtelos.',
  },
})

export const hints = defineTexts({
  code: {
    en: 'Its code or name, as the orders give it. A new one carries through to them.',
    es: 'Su código o nombre, tal como figura en las órdenes. Uno nuevo se aplica también a ellas.',
  },
  family: {
    en: 'Products of one family share their changeover times. Left blank, it is a family of its own.',
    es: 'Los productos de una familia comparten los tiempos de cambio. En blanco, forma su propia familia.',
  },
  rate: { en: 'Units an hour on a machine of speed 1.', es: 'Unidades por hora en una máquina de velocidad 1.' },
  lotSize: {
    en: 'Its orders are cut into lots of so many units, which can run apart. Blank keeps them whole.',
    es: 'Sus órdenes se dividen en lotes de tantas unidades, que pueden hacerse por separado. En blanco, van enteras.',
  },
  noPause: {
    en: 'Yes or No. With Yes, its orders start only where they can end before the machine next stops.',
    es: 'Sí o No. Con Sí, sus órdenes solo empiezan si pueden terminar antes de que pare la máquina.',
  },
  attribute: {
    en: 'Its orders take this value, unless they have their own.',
    es: 'Sus órdenes toman este valor, salvo que tengan uno propio.',
  },
})
