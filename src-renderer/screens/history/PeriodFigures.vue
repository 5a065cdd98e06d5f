<script setup lang="ts">
import { onTimeShare, totalsOf, wholeOf } from '@domain/history/totals.ts'
import { computed } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { hoursText, NOTHING, ratioText, shareText, type Day } from './figures.ts'
import { t } from './texts.ts'

const { days } = defineProps<{ days: readonly Day[] }>()
const appearance = useAppearance()

const figures = computed((): { name: string; value: string; note: string; isBad?: boolean }[] => {
  const { format } = appearance
  const { finished, overdue, comparedDays: count, setup, work, reportedShare } = totalsOf(days)
  const [onTime, dated] = [finished.onTime, finished.dated].map((orders) => format.number(orders))
  const hours = (seconds: number): string => hoursText(seconds, format)
  const compared = (value: string, note: string): { value: string; note: string } =>
    count > 0 ? { value, note } : { value: NOTHING, note: t('nothingCompared') }
  return [
    {
      name: t('onTime'),
      value: shareText(onTimeShare(finished), format),
      note: finished.dated > 0 ? t('ofFinished', { onTime, dated, count: finished.dated }) : t('noneDated'),
    },
    {
      name: t('overdue'),
      value: format.number(overdue),
      note: t('inPlanOf', { day: format.day(days.at(-1)!.start) }),
      isBad: overdue > 0,
    },
    {
      name: t('setups'),
      ...compared(hours(wholeOf(setup)), t('againstPlanned', { planned: hours(setup.planned), count })),
    },
    {
      name: t('madeOfPlanned'),
      ...compared(
        ratioText(wholeOf(work), work.planned, format),
        t('hoursOf', { made: hours(wholeOf(work)), planned: hours(work.planned) }),
      ),
    },
    {
      name: t('reportedShare'),
      value: shareText(reportedShare, format),
      note: t(reportedShare === 0 ? 'allAssumed' : (reportedShare ?? 1) < 1 ? 'restAssumed' : 'noneAssumed'),
    },
  ]
})
</script>

<template>
  <section class="card" :aria-label="t('figures')">
    <dl>
      <div v-for="{ name, value, note, isBad } in figures" :key="name">
        <dt class="muted">{{ name }}</dt>
        <dd class="amount" :class="{ bad: isBad }">{{ value }}</dd>
        <dd class="muted">{{ note }}</dd>
      </div>
    </dl>
  </section>
</template>

<style scoped>
dl {
  display: flex;
  margin: 0;
  padding: 8px 0;
  font-size: 11.5px;
}

dl > div {
  flex: auto;
  padding: 0 12px;
}

dl > div:not(:last-child) {
  border-right: 1px solid var(--border);
}

dt {
  white-space: nowrap;
}

dd {
  margin: 0;
}

.amount {
  font-size: 16px;
  font-weight: 600;
  line-height: 1.3;
}

.bad {
  color: var(--danger);
}
</style>
