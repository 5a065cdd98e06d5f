<script setup lang="ts">
import type { Instant } from '@domain/calendar/time.ts'
import { isDone } from '@domain/orders/plan.ts'
import type { RecordChange } from '@domain/record/reports.ts'
import { CircleDashed, Ellipsis, Eraser, PencilLine, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useDialogs } from '../../app/stores/dialogs.ts'
import { lotText, orderTitle } from '../../app/titles.ts'
import AppMenu, { type MenuItem } from '../../widgets/controls/AppMenu.vue'
import IconButton from '../../widgets/controls/IconButton.vue'
import BoxInput from './BoxInput.vue'
import type { Doubt } from './doubts.ts'
import { changeBy, forgotten, notStarted } from './line-changes.ts'
import type { Boxes, Line } from './lines.ts'
import ReportDialog from './ReportDialog.vue'
import { doubtText, standingText, t } from './texts.ts'
import { useBoxes } from './use-boxes.ts'

const { line, now } = defineProps<{ line: Line; now: Instant; doubt: Doubt | undefined }>()
/** The change is worked out when its turn comes, from the line as the changes before it have left it. */
const emit = defineEmits<{ change: [changeOf: (line: Line) => RecordChange] }>()
const appearance = useAppearance()
const boxes = useBoxes()
const names = computed(() => ({ order: orderTitle(line.order ?? { id: line.orderId }) }))
const tone = computed(() =>
  line.isAssumed ? 'assumed' : line.standing === 'done' || line.standing === 'running' ? 'tone-good' : 'tone-warning',
)

function type(typed: Partial<Boxes>): void {
  emit('change', (latest) => changeBy(latest, typed, now))
}

async function report(): Promise<void> {
  const change = await useDialogs().open<RecordChange>(ReportDialog, { line, now })
  if (change) emit('change', () => change)
}

const items = computed((): MenuItem[] => [
  { label: t('more'), icon: PencilLine, run: report },
  {
    label: standingText('not-started'),
    icon: CircleDashed,
    disabled: line.standing === 'not-started',
    run: () => emit('change', notStarted),
  },
  {
    label: t('forget'),
    icon: Eraser,
    disabled: !line.stay?.entries.some(({ source }) => source !== 'assumed'),
    run: () => emit('change', forgotten),
  },
])
</script>

<template>
  <tr>
    <td class="number muted">{{ line.position }}</td>
    <th scope="row" class="order ellipsis">
      {{ line.orderId }}
      <span class="muted">{{ line.order ? line.order.product || line.order.family : t('deleted') }}</span>
      <span v-if="line.order?.lot" class="lot muted">{{ lotText(line.order) }}</span>
    </th>
    <td class="muted">
      <template v-if="line.operation">
        {{ appearance.format.weekdayTime(line.operation.start) }} –
        {{ appearance.format.weekdayTime(line.operation.end) }}
      </template>
      <template v-else-if="line.isRest && !line.order?.onHold">{{ t('rest') }}</template>
    </td>
    <td v-for="box in ['start', 'end'] as const" :key="box">
      <BoxInput
        v-bind="boxes.time(line, line.given, box)"
        class="time"
        :data-box="box"
        :disabled="!line.order"
        :aria-label="t(`${box}Of`, names)"
        @typed="type({ [box]: $event })"
      />
    </td>
    <td>
      <BoxInput
        v-bind="boxes.made(line, line.given)"
        class="amount"
        data-box="made"
        inputmode="decimal"
        :disabled="!line.order"
        :aria-label="t('madeOf', names)"
        @typed="type({ made: $event })"
      />
      <span class="muted">{{ boxes.measure(line) }}</span>
    </td>
    <td>
      <input
        type="checkbox"
        data-box="done"
        :class="{ guessed: line.isAssumed }"
        :checked="line.standing === 'done'"
        :disabled="!line.order"
        :aria-label="t('doneOf', names)"
        @change="type({ isDone: ($event.target as HTMLInputElement).checked })"
      />
    </td>
    <td class="standing">
      <span v-if="line.standing !== 'waiting'" class="badge" :class="tone">
        {{ line.isAssumed ? t('assumedAs', { standing: standingText(line.standing) }) : standingText(line.standing) }}
      </span>
      <span v-if="line.order?.onHold && !isDone(line.order)" class="badge">{{ t('onHold') }}</span>
      <span v-if="doubt" class="badge tone-danger" :title="doubtText(`${doubt}Hint`)"
        ><TriangleAlert />{{ doubtText(doubt) }}</span
      >
    </td>
    <td class="menu-cell">
      <AppMenu v-if="line.order" :items align="end">
        <IconButton :icon="Ellipsis" :label="t('moreOf', names)" />
      </AppMenu>
    </td>
  </tr>
</template>

<style scoped>
tr > :is(th, td) {
  padding: 2px 6px;
  white-space: nowrap;
}

.order {
  max-width: min(190px, 12vw);
}

.order:has(.lot) {
  line-height: 15px;
}

.lot {
  display: block;
  font-size: 11.5px;
}

.time {
  width: clamp(84px, 22vw - 140px, 132px);
}

.amount {
  width: 78px;
  margin-right: 6px;
  text-align: right;
}

.guessed {
  accent-color: var(--text-muted);
  opacity: 0.6;
}

tr > .standing {
  width: 22%;
  white-space: normal;
}

.badge:not(:last-child) {
  margin-right: 4px;
}

.assumed {
  font-style: italic;
  background: none;
  outline: 1px dashed var(--border-strong);
  outline-offset: -1px;
}

.menu-cell {
  width: 0;
}
</style>
