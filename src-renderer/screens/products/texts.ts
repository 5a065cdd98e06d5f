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
  allMachines: { en: 'All', es: 'Todas' },
  byMachine: { en: 'rates by machine', es: 'ritmos por máquina' },
  cavitiesNeedCycle: {
    en: 'Cavities have no effect until the product has a cycle time.',
    es: 'Las cavidades no tienen efecto hasta que el producto tenga tiempo de ciclo.',
  },
  rateApplies: {
    en: 'This has no effect: the rate beside it applies. Empty the rate to go by the cycle.',
    es: 'No tiene efecto: se aplica el ritmo de al lado. Vacíe el ritmo para que cuente el ciclo.',
  },
  ratesApply: {
    en: 'This has no effect: the product or its family has rates by machine, and those apply.',
    es: 'No tiene efecto: el producto o su familia tiene ritmos por máquina, y se aplican esos.',
  },

  lists: { en: 'Which list to show', es: 'Qué lista se muestra' },
  list: { en: 'List', es: 'Lista' },
  rates: { en: 'Rates by machine', es: 'Ritmos por máquina' },
  ratesOffer: {
    en: 'If a product runs at a different rate on each machine',
    es: 'Si un producto va a un ritmo distinto en cada máquina',
  },
  ratesHint: {
    en: 'Units an hour. A blank means that it cannot run there.',
    es: 'Unidades por hora. En blanco, no puede hacerse allí.',
  },
  noRates: { en: 'A rate for each machine', es: 'Un ritmo para cada máquina' },
  noRatesText: {
    en: 'Only for products or families whose rate depends on the machine. Each then runs only where it has a rate. Start from what you have, type above, paste or import.',
    es: 'Solo para productos o familias cuyo ritmo depende de la máquina. Se harán solo donde tengan ritmo. Parta de lo que ya tiene, escriba arriba, pegue o importe.',
  },
  noMachines: {
    en: 'Each machine has a column here, and the shop has none yet.',
    es: 'Cada máquina tiene aquí una columna, y el taller aún no tiene ninguna.',
  },
  toMachines: { en: 'Go to the machines', es: 'Ir a las máquinas' },
  fromProducts: { en: 'Start from the products', es: 'Partir de los productos' },
  fromFamilies: { en: 'Start from the families', es: 'Partir de las familias' },
  addProducts: {
    en: 'Add {count} product | Add {count} products',
    es: 'Añadir {count} producto | Añadir {count} productos',
  },
  addProductsHint: {
    en: 'A row for each product that has none, with the rates that apply to it now',
    es: 'Una fila para cada producto que no la tiene, con los ritmos que se le aplican ahora',
  },
  cannotRun: { en: 'cannot run', es: 'no puede' },
  rateNameHint: {
    en: 'A product’s own row comes before its family’s. A row with no rates has no effect.',
    es: 'La fila de un producto vale antes que la de su familia. Una fila sin ritmos no tiene efecto.',
  },
  rateHint: {
    en: 'Units an hour, which the machine’s speed multiplies. Blank or 0: it cannot run there.',
    es: 'Unidades por hora, que se multiplican por la velocidad de la máquina. En blanco o 0: no puede hacerse allí.',
  },
  nameUnknown: {
    en: 'No product or family is called “{name}”. Check its spelling.',
    es: 'Ningún producto ni familia se llama «{name}». Revise cómo está escrito.',
  },
  machineUnknown: {
    en: 'The shop has no machine “{machine}”. Add it under Machines, or move this rate to another column.',
    es: 'El taller no tiene la máquina «{machine}». Añádala en Máquinas o pase este ritmo a otra columna.',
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
  description: {
    en: 'What it is, in words. It is shown on the board and printed on the sheets.',
    es: 'Qué es, en palabras. Se ve en el programa y se imprime en las hojas.',
  },
  rate: {
    en: 'Units an hour on a machine of speed 1. Left blank, it comes from the cycle time, or else is the machine’s.',
    es: 'Unidades por hora en una máquina de velocidad 1. En blanco, sale del tiempo de ciclo o, si no, es el de la máquina.',
  },
  cycleTime: {
    en: 'Seconds a cycle, such as 18.5. With the rate blank, that is 3600 × cavities ÷ seconds.',
    es: 'Segundos por ciclo, como 18,5. Con el ritmo en blanco, este es 3600 × cavidades ÷ segundos.',
  },
  cavities: { en: 'Units made in each cycle. Blank is 1.', es: 'Unidades que salen en cada ciclo. En blanco, 1.' },
  machines: {
    en: 'The machines that may run it, with commas between. Blank is all.',
    es: 'Las máquinas que pueden hacerlo, separadas por comas. En blanco, todas.',
  },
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
