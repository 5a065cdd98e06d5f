import { defineTexts } from '../../app/texts.ts'

export const t = defineTexts({
  title: { en: 'Welcome to Changeover', es: 'Le damos la bienvenida a Changeover' },
  lead: {
    en: 'It puts the day’s orders on your machines in the sequence that wastes the least time on changeovers, and prints the sheets for the floor.',
    es: 'Reparte las órdenes del día entre sus máquinas en la secuencia que menos tiempo pierde en cambios, e imprime las hojas para el taller.',
  },
  plant: { en: 'Try the sample plant', es: 'Probar la planta de ejemplo' },
  plantHint: {
    en: 'Five paint-filling lines with shifts, due dates and two days of orders, ready to schedule.',
    es: 'Cinco líneas de envasado de pintura con turnos, entregas y dos días de órdenes, listas para programar.',
  },
  empty: { en: 'Start with an empty shop', es: 'Empezar con un taller vacío' },
  emptyHint: {
    en: 'Name your machines, then type your orders or bring them from Excel.',
    es: 'Indique sus máquinas y escriba sus órdenes o tráigalas de Excel.',
  },
  moulding: { en: 'A moulding shop', es: 'Un taller de inyección' },
  mouldingHint: {
    en: 'Eight presses that share their moulds and two setters, with a week of orders.',
    es: 'Ocho prensas que comparten moldes y dos preparadores, con una semana de órdenes.',
  },
  paper: { en: 'The paper’s example', es: 'El ejemplo del artículo' },
  paperHint: {
    en: 'Six orders on two machines, from the 2013 paper behind LPT* and AG+MV.',
    es: 'Seis órdenes en dos máquinas, del artículo de 2013 que propone LPT* y AG+MV.',
  },
  study: { en: '50 orders on 5 machines', es: '50 órdenes en 5 máquinas' },
  studyHint: {
    en: 'A random case like those of the paper’s study, with changeovers order by order.',
    es: 'Un caso al azar como los del estudio del artículo, con cambios orden a orden.',
  },
  saved: {
    en: 'Everything stays on this computer and is saved as you type.',
    es: 'Todo queda en este equipo y se guarda mientras escribe.',
  },
  otherShop: { en: 'Start another shop', es: 'Empezar otro taller' },
  replaces: {
    en: 'This replaces the shop and all its plans. Undo brings them back, and a backup of them is kept until you delete it.',
    es: 'Esto sustituye el taller y todos sus planes. Deshacer los recupera, y se guarda una copia de seguridad hasta que usted la elimine.',
  },
  language: { en: 'Language', es: 'Idioma' },
})
