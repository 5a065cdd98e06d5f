import type { Order } from '@domain/orders/plan.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { OutputOf } from '@planner/api.ts'
import type { OfferName } from '@planner/questions/delivery.ts'
import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import { call } from '../../../app/call.ts'
import { useNavigation } from '../../../app/stores/navigation.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { undoAction } from '../../../app/undo-action.ts'
import { termsFor, useAsking } from '../asking/asking-store.ts'
import { groundsNow, type Grounds } from '../asking/grounds.ts'
import type { Typed } from './order-form.ts'
import { t } from './texts.ts'

interface Answer {
  grounds: Grounds
  order: Order
  offers: OutputOf<'delivery/try'>
}

/** What was typed and what was answered outlast a look at another screen. */
export const useDelivery = defineStore('delivery', () => {
  const typed = ref<Typed>({})
  const answer = shallowRef<Answer | null>(null)
  watch(typed, () => (answer.value = null), { deep: true })

  async function ask(view: ScheduleView, order: Order): Promise<void> {
    const [grounds, asked] = [groundsNow(termsFor(view)), JSON.stringify(typed.value)]
    answer.value = null
    const offers = await useAsking().ask('delivery', () => call('delivery/try', { ...grounds.terms, order }))
    if (offers && asked === JSON.stringify(typed.value)) answer.value = { grounds, order, offers }
  }

  async function keep(offer: OfferName): Promise<void> {
    const { id } = answer.value!.order
    await useSchedules().show(await call('delivery/keep', { offer }))
    discard()
    useNavigation().go('schedule')
    useNotices().tell(t('kept', { id }), undoAction())
  }

  function discard(): void {
    typed.value = {}
    answer.value = null
  }

  return { typed, answer, ask, keep, discard }
})
