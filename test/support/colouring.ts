import { dealColours } from '../../src-main/domain/editing/colour-edits.ts'
import type { Draft } from '../../src-main/domain/editing/draft.ts'
import { colouringOf, type ColourBy } from '../../src-renderer/widgets/gantt/colours/colouring.ts'

/** The draft as the planner stores it: with a colour for each value. */
export const dealt = (draft: Draft): Draft => ({ ...draft, shop: { ...draft.shop, colours: dealColours(draft) } })

export const colouringFor = (draft: Draft, by: ColourBy = { basis: 'family', attribute: '' }) =>
  colouringOf(dealt(draft), by)
