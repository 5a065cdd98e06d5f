<script setup lang="ts">
import { DATE_ORDERS, DECIMAL_MARKS } from '@parsing/cell.ts'
import { isDateKind } from '@parsing/fields.ts'
import { parseCell } from '@parsing/set-field.ts'
import { reactive } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { common } from '../../../app/texts.ts'
import AppDialog from '../../controls/AppDialog.vue'
import type { Reading } from '../sheet.ts'
import { t } from '../texts.ts'
import { conventionsOf, type Doubts, type KindedText } from './reading.ts'

const props = defineProps<{ doubts: Doubts; initial: Reading }>()
const emit = defineEmits<{ close: [reading?: Reading] }>()
const { format } = useAppearance()
const chosen = reactive({ ...props.initial })

const ANSWERS = { dateOrder: DATE_ORDERS, decimalMark: DECIMAL_MARKS }
const ANSWER_TEXTS = { dmy: 'dayFirst', mdy: 'monthFirst', '.': 'decimalPoint', ',': 'decimalComma' } as const
const questions = (['dateOrder', 'decimalMark'] as const).filter((question) => props.doubts[question])

/** In words that cannot be read in two ways themselves. */
function meaning({ kind, text }: KindedText, answer: Partial<Reading>): string {
  const parsed = parseCell(isDateKind(kind) ? 'start' : kind, text, conventionsOf({ ...props.initial, ...answer }))
  const value = parsed.ok ? (parsed.value as number) : 0
  if (kind === 'duration' || kind === 'interval') return format.duration(value)
  if (!isDateKind(kind)) return value.toLocaleString(format.region, { useGrouping: false })
  return new Date(value * 1000).toLocaleDateString(format.locale, { dateStyle: 'long', timeZone: format.timeZone })
}
</script>

<template>
  <AppDialog
    :title="t('readingTitle')"
    :description="t('readingText')"
    @close="emit('close')"
    @submit="emit('close', { ...chosen })"
  >
    <div v-for="question in questions" :key="question" class="stack" role="radiogroup" :aria-labelledby="question">
      <h3 :id="question">{{ t('readingQuestion', { text: doubts[question]!.text }) }}</h3>
      <label v-for="answer in ANSWERS[question]" :key="answer" class="row">
        <input
          v-model="chosen[question]"
          type="radio"
          :name="question"
          :value="answer"
          :autofocus="answer === initial[question]"
        />
        <b>{{ meaning(doubts[question]!, { [question]: answer }) }}</b>
        <span class="muted">{{ t(ANSWER_TEXTS[answer]) }}</span>
      </label>
    </div>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ common('cancel') }}</button>
      <button type="submit" class="button primary">{{ t('paste') }}</button>
    </template>
  </AppDialog>
</template>
