<script setup lang="ts">
import { CircleHelp } from '@lucide/vue'
import { DATE_ORDERS, DECIMAL_MARKS } from '@parsing/cell.ts'
import { parseInstant } from '@parsing/dates.ts'
import { parseNumber } from '@parsing/numbers.ts'
import type { Question, SheetChoices } from '@planner/handlers/import.ts'
import { computed } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { t } from '../texts.ts'

const WORDING = { decimalMark: 'whichNumber', dateOrder: 'whichDate', priorityMeans: 'whichPriority' } as const

const { question } = defineProps<{ question: Question }>()
defineEmits<{ answer: [choices: SheetChoices] }>()
const appearance = useAppearance()

/** Each answer shows what the cell would be, in a form that cannot be read both ways. */
const answers = computed((): [string, SheetChoices][] => {
  const { locale } = appearance
  if (question.about === 'priorityMeans')
    return (['rank', 'weight'] as const).map((priorityMeans) => [t(priorityMeans), { priorityMeans }])
  if (question.about === 'dateOrder') {
    return DATE_ORDERS.map((dateOrder) => {
      const date = parseInstant(question.text, { dateOrder, timeZone: 'UTC', today: useWorkspace().plan.start })
      const words = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' })
      return [date.ok ? words.format(date.value * 1000) : t(dateOrder), { dateOrder }]
    })
  }
  const digits = /\d+[.,]\d{3}/.exec(question.text)?.[0] ?? ''
  return DECIMAL_MARKS.map((decimalMark) => {
    const number = parseNumber(digits, decimalMark)
    const value = number.ok ? number.value.toLocaleString(appearance.region, { useGrouping: false }) : ''
    return [t(digits.includes(decimalMark) ? 'asDecimal' : 'asWhole', { value }), { decimalMark }]
  })
})
</script>

<template>
  <div class="question banner tone-warning" role="group" :aria-label="t(question.about)">
    <CircleHelp />
    <p class="grow">
      <b>{{ t(WORDING[question.about], { text: question.text }) }}</b>
      {{ question.about === 'priorityMeans' ? t('askedOnce') : t('appliesTo', { count: question.count }) }}
    </p>
    <button
      v-for="[label, choices] in answers"
      :key="label"
      type="button"
      class="button"
      @click="$emit('answer', choices)"
    >
      {{ label }}
    </button>
  </div>
</template>
