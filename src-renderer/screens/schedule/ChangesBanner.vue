<script setup lang="ts">
import type { Change } from '@domain/schedule/changes.ts'
import { History } from '@lucide/vue'
import { computed } from 'vue'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { useScheduleFormat } from '../../widgets/gantt/schedule-format.ts'
import { sentenceOf } from '../compare/sentence.ts'
import { tryAfresh } from './actions.ts'
import { useBoard } from './board/board.ts'
import { release } from './releasing.ts'
import { t } from './texts.ts'

const { changes } = defineProps<{ changes: readonly Change[] }>()
const format = useScheduleFormat()
const [schedules, workspace, board] = [useSchedules(), useWorkspace(), useBoard()]
const shown = computed(() => schedules.selected!)
const isDraft = computed(() => board.isEditable && shown.value.key !== workspace.plan.released && !workspace.successor)

const news = computed(() => {
  const count = (...kinds: Change['kind'][]): number => changes.filter(({ kind }) => kinds.includes(kind)).length
  const held = changes.filter(({ kind, order }) => kind === 'dropped' && order.onHold).length
  const [moved, added, dropped] = [count('machine', 'sequence'), count('new'), count('dropped') - held]
  const counts = [
    moved > 0 ? t('countMoved', { count: moved }) : t('countStill'),
    added > 0 && t('countNew', { count: added }),
    dropped > 0 && t('countDropped', { count: dropped }),
    held > 0 && t('countHeld', { count: held }),
  ]
  const { key, revision } = board.against!
  const against =
    key === workspace.plan.released ? 'againstFloor' : revision === null ? 'againstEarlier' : 'againstRevision'
  return t(against, { revision: revision ?? 0, counts: counts.filter(Boolean).join(', ') })
})

/** The schedule that stayed put, if this one started afresh to be weighed against it. */
const stayed = computed(() =>
  shown.value.origin?.kind === 'afresh' && !shown.value.edited
    ? workspace.schedules.find(
        ({ key, fingerprint }) => key === shown.value.basedOn && fingerprint === shown.value.fingerprint,
      )
    : undefined,
)
const gain = computed(
  () =>
    stayed.value &&
    sentenceOf(
      { title: t('afresh'), kpis: shown.value.kpis },
      { title: t('stayingPut'), kpis: stayed.value.kpis },
      format.value,
    ),
)
const staysPut = computed(() => shown.value.origin?.kind === 'fit-in' || shown.value.origin?.kind === 'replan')
</script>

<template>
  <div class="banner tone-info" role="status">
    <History />
    <p>{{ gain }} {{ news }}</p>
    <button
      v-if="changes.length > 0"
      class="link"
      :aria-expanded="board.panel === 'changes'"
      @click="board.toggle('changes')"
    >
      {{ t('seeMoved') }}
    </button>
    <button v-if="stayed" class="link" @click="schedules.show(stayed.key)">{{ t('stayPut') }}</button>
    <button
      v-else-if="isDraft && staysPut && !shown.outOfDate"
      class="link"
      :title="t('tryAfreshHint')"
      @click="tryAfresh(shown)"
    >
      {{ t('tryAfresh') }}
    </button>
    <button v-if="isDraft && workspace.plan.released" class="link" @click="release(shown)">
      {{ t('releaseInstead') }}
    </button>
  </div>
</template>

<style scoped>
.banner {
  flex: auto;
  gap: 10px;
  padding-block: 5px;
}

.link {
  flex: none;
}
</style>
