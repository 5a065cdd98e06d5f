<script setup lang="ts">
import type { WallTime } from '@domain/calendar/time.ts'
import { CalendarOff, ChevronDown, Clock, Plus } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { call } from '../../app/call.ts'
import { useDraft } from '../../app/stores/draft.ts'
import { useNavigation } from '../../app/stores/navigation.ts'
import { useNotices } from '../../app/stores/notices.ts'
import { undoAction } from '../../app/undo-action.ts'
import AppMenu from '../../widgets/controls/AppMenu.vue'
import EmptyState from '../../widgets/controls/EmptyState.vue'
import ScreenHeader from '../../widgets/controls/ScreenHeader.vue'
import ImportButton from '../../widgets/grid/ImportButton.vue'
import { ListGrid } from '../../widgets/grid/list/list-grid.ts'
import ListFilters from '../../widgets/grid/list/ListFilters.vue'
import SheetGrid from '../../widgets/grid/SheetGrid.vue'
import { DOWNTIME, SHIFTS } from './calendar-specs.ts'
import { crewText } from './crew-text.ts'
import { extraShift, isReplacedByPreset, PRESETS, presetShifts, usualSetters, type Preset } from './presets.ts'
import SetterList from './SetterList.vue'
import ShiftRemark from './ShiftRemark.vue'
import { t } from './texts.ts'
import WeekPicture from './WeekPicture.vue'

const drafts = useDraft()
const shifts = new ListGrid(SHIFTS)
const downtime = new ListGrid(DOWNTIME)

const timeZone = computed({
  get: () => drafts.draft.shop.timeZone,
  set: (zone) => void call('shop/set-time-zone', { timeZone: zone }),
})
const zones = computed(() => [...new Set([...Intl.supportedValuesOf('timeZone'), 'UTC', timeZone.value])].sort())

const pictured = ref('')

const presets = computed(() =>
  (Object.keys(PRESETS) as Preset[]).map((preset) => ({ label: t(preset), run: () => usePreset(preset) })),
)

function usePreset(preset: Preset): Promise<void> {
  const { shop } = drafts.draft
  const replaced = shop.shifts.filter(isReplacedByPreset).map(({ key }) => key)
  return drafts.editList('shifts', presetShifts(preset, shop), replaced)
}

async function addShift(machine: string, date: WallTime): Promise<void> {
  const row = extraShift(drafts.draft.shop, machine, date)
  const stored = drafts.editList('shifts', [row])
  useNavigation().show({ list: 'shifts', key: row.key, field: 'from' })
  await stored
  useNotices().tell(t(hasSetters.value ? 'shiftAddedSetters' : 'shiftAdded'), undoAction())
}

const hasSetters = computed(() => drafts.draft.shop.setters.length > 0)
watch(hasSetters, (has) => has || shifts.grid.surface?.focus(), { flush: 'post' })

async function addSetters(): Promise<void> {
  const row = usualSetters()
  const stored = drafts.editList('setters', [row])
  useNavigation().show({ list: 'setters', key: row.key, field: 'days' })
  await stored
  useNotices().tell(t('settersAdded'), undoAction())
}
</script>

<template>
  <div class="screen">
    <ScreenHeader :title="t('title')" :hint="t('hint')">
      <label class="row" :title="t('timeZoneHint')">
        {{ t('timeZone') }}
        <select v-model="timeZone" class="input">
          <option v-for="zone in zones" :key="zone" :value="zone">{{ zone.replaceAll('_', ' ') }}</option>
        </select>
      </label>
      <ImportButton />
    </ScreenHeader>
    <WeekPicture v-model="pictured" @add="addShift" />
    <div class="lists" :class="{ crewed: hasSetters, tooled: drafts.draft.shop.toolKind }">
      <div class="row">
        <h2 class="grow">{{ t('shifts') }}</h2>
        <ListFilters :list="shifts" />
        <button
          v-if="!hasSetters"
          type="button"
          class="button quiet"
          :title="t('addSettersHint', { crew: crewText([usualSetters()]) })"
          @click="addSetters"
        >
          <Plus />{{ t('addSetters') }}
        </button>
        <AppMenu :items="presets" align="end">
          <button type="button" class="button">{{ t('presets') }}<ChevronDown /></button>
        </AppMenu>
      </div>
      <SheetGrid :grid="shifts.grid">
        <EmptyState
          v-if="shifts.rowCount === 0"
          class="no-shifts"
          :icon="Clock"
          :title="t('noShifts')"
          :text="t('noShiftsText')"
        />
      </SheetGrid>
      <SetterList v-if="hasSetters" />
      <div class="row">
        <h2 class="grow">{{ t('downtime') }}</h2>
        <ListFilters :list="downtime" />
      </div>
      <SheetGrid :grid="downtime.grid" :autofocus="false" class="downtime">
        <EmptyState
          v-if="downtime.rowCount === 0"
          :icon="CalendarOff"
          :title="t('noStops')"
          :text="t(drafts.draft.shop.toolKind ? 'noStopsTools' : 'noStopsText')"
        />
      </SheetGrid>
    </div>
    <ShiftRemark @show="pictured = $event" />
  </div>
</template>

<style scoped>
label {
  white-space: nowrap;
}

.lists {
  display: grid;
  flex: 1;
  grid-template: var(--control-height) minmax(220px, 1fr) / minmax(0, 1fr) minmax(0, 1.15fr);
  grid-auto-flow: column;
  gap: 6px 12px;
}

/* The tool's column needs the room. */
.tooled {
  grid-template-columns: minmax(0, 1fr) minmax(0, 1.3fr);
}

.crewed {
  grid-template-rows: var(--control-height) minmax(160px, 1.4fr) 24px minmax(120px, 1fr);
}

.crewed .no-shifts {
  gap: 0;
  padding-block: 0;
}

.crewed .no-shifts :deep(.emblem) {
  display: none;
}

.downtime {
  grid-row: 2 / -1;
  grid-column: 2;
}
</style>
