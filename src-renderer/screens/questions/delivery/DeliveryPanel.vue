<script setup lang="ts">
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { sameName } from '@domain/shop/names.ts'
import { CalendarSearch, TriangleAlert } from '@lucide/vue'
import { kindOf } from '@parsing/fields.ts'
import type { OfferName } from '@planner/questions/delivery.ts'
import { computed, useTemplateRef } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { conventionsOf, ownReading } from '../../../widgets/grid/clipboard/reading.ts'
import { fieldValue, shownText } from '../../../widgets/grid/list/cell-text.ts'
import { suggestionsOf } from '../../../widgets/grid/list/known-names.ts'
import { fieldLabel } from '../../import/field-names.ts'
import AskBar from '../asking/AskBar.vue'
import { termsFor } from '../asking/asking-store.ts'
import CellInput from '../asking/CellInput.vue'
import { isAbout, isCurrent } from '../asking/grounds.ts'
import { t as askText } from '../asking/texts.ts'
import { withWeekdayAsDate } from '../asking/weekday-dates.ts'
import { useDelivery } from './delivery-store.ts'
import OfferCard from './OfferCard.vue'
import { fieldsFor, readOrder, withRecipe } from './order-form.ts'
import { t } from './texts.ts'

const { view } = defineProps<{ view: ScheduleView }>()
const [workspace, appearance, delivery] = [useWorkspace(), useAppearance(), useDelivery()]
const form = useTemplateRef('form')
const draft = computed(() => ({ shop: workspace.shop, plan: workspace.plan }))

const freeId = computed(() => {
  const isTaken = (id: string): boolean => workspace.plan.orders.some((order) => sameName(order.id, id))
  let number = 1
  while (isTaken(t('newId', { number }))) number++
  return t('newId', { number })
})
const read = computed(() => {
  const dated = (field: string): string =>
    withWeekdayAsDate(delivery.typed[field] ?? '', termsFor(view).at, appearance.format)
  const typed = { ...delivery.typed, due: dated('due'), release: dated('release') }
  return readOrder(draft.value, typed, freeId.value, conventionsOf(ownReading()))
})
const fields = computed(() =>
  fieldsFor(draft.value).map((field) => ({
    field,
    label: field === 'due' ? t('wantedBy') : fieldLabel('orders', field, appearance.language),
    suggestions: suggestionsOf(draft.value, 'orders', field, appearance.language).values,
  })),
)
const understood = computed(() => withRecipe(draft.value, read.value.order))
const answer = computed(() =>
  delivery.answer && isAbout(delivery.answer.grounds, view.schedule.key) ? delivery.answer : null,
)
const columns = computed((): OfferName[][] => [
  answer.value?.offers.unmoved ? ['harmless', 'unmoved'] : ['harmless'],
  ['soonest'],
])

function placeholderOf(field: string): string {
  const text = shownText(kindOf('orders', field), fieldValue(understood.value, field), appearance)
  return text || (field === 'due' ? t('optional') : '')
}

/** A fault of a field that this shop does not show goes to the one that stands for it. */
function faultOf(field: string): (typeof read.value.faults)[string] | undefined {
  const { faults } = read.value
  const shown = fields.value.map((one) => one.field)
  const strays = Object.keys(faults).filter((name) => !shown.includes(name))
  const standIn = (name: string): string => (name === 'duration' && shown.includes('quantity') ? 'quantity' : shown[1])
  return faults[field] ?? faults[strays.find((name) => standIn(name) === field) ?? '']
}

function discard(): void {
  delivery.discard()
  form.value?.querySelector('input')?.focus()
}
</script>

<template>
  <form ref="form" class="stack" @submit.prevent="delivery.ask(view, read.order)">
    <p>{{ t('intro') }}</p>
    <div class="fields">
      <CellInput
        v-for="{ field, label, suggestions } in fields"
        :key="field"
        :label
        :suggestions
        :fault="faultOf(field)"
        :placeholder="placeholderOf(field)"
        :model-value="delivery.typed[field] ?? ''"
        @update:model-value="delivery.typed[field] = $event"
      />
    </div>
    <AskBar question="delivery" :view :label="t('ask')" :icon="CalendarSearch">
      <button v-if="answer" type="button" class="button" @click="discard">{{ askText('discard') }}</button>
    </AskBar>
  </form>
  <div class="stack" aria-live="polite">
    <template v-if="answer">
      <p v-if="!isCurrent(answer.grounds)" class="banner tone-warning"><TriangleAlert />{{ askText('outOfDate') }}</p>
      <div v-else class="offers">
        <div v-for="(names, column) in columns" :key="column" class="stack">
          <OfferCard
            v-for="name in names"
            :key="name"
            :name
            :offer="answer.offers[name]"
            :order="answer.order"
            @keep="delivery.keep(name)"
          />
        </div>
      </div>
    </template>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(128px, 1fr));
  gap: 8px 10px;
}

.offers {
  display: grid;
  grid-template-columns: minmax(260px, 2fr) 3fr;
  align-items: start;
  gap: 12px;
}
</style>
