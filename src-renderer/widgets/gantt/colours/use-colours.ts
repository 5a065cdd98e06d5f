import { kindKey } from '@domain/shop/colours.ts'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useRemembered } from '../../../app/remembered.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { colourChoices, usualColourKind } from './colour-choices.ts'
import { colouringOf, type ColourBy } from './colouring.ts'

/** What the bars are coloured by, on the board, on Compare and on paper. */
export const useColours = defineStore('colours', () => {
  const workspace = useWorkspace()
  const wanted = useRemembered<string>('colour-by', '')
  const draft = computed(() => ({ shop: workspace.shop, plan: workspace.plan }))
  const choices = computed(() => colourChoices(draft.value))
  const offered = (key: string): ColourBy | undefined => choices.value.find((choice) => kindKey(choice) === key)
  const usual = computed(
    (): ColourBy => offered(kindKey(usualColourKind(workspace.shop))) ?? { basis: 'family', attribute: '' },
  )
  const colouring = computed(() => colouringOf(draft.value, offered(wanted.value) ?? usual.value))

  return {
    choices,
    colouring,
    /** Paper marks the late orders anyway, and the floor needs to see the campaigns. */
    onPaper: computed(() =>
      colouring.value.by.basis === 'lateness' ? colouringOf(draft.value, usual.value) : colouring.value,
    ),
    colourBy: (by: ColourBy): void => void (wanted.value = kindKey(by)),
  }
})
