<script setup lang="ts">
import { statusInList } from '@domain/titles/release-status.ts'
import { BadgeCheck, CircleDashed } from '@lucide/vue'
import { computed } from 'vue'
import { useAppearance } from '../stores/appearance.ts'
import { useNavigation } from '../stores/navigation.ts'
import { useSchedules } from '../stores/schedules.ts'
import { defineTexts } from '../texts.ts'
import { scheduleLabel } from '../titles.ts'

const t = defineTexts({
  hint: {
    en: '{title}, released {time}. Show it on the board',
    es: '{title}, publicado el {time}. Verlo en el tablero',
  },
  nothing: { en: 'Nothing released', es: 'Nada publicado' },
  nothingHint: {
    en: 'Every schedule of this plan is a draft. Release one for the floor',
    es: 'Todos los programas de este plan son borradores. Publique uno para el taller',
  },
})

const schedules = useSchedules()
const appearance = useAppearance()

const isInForce = computed(() => schedules.inForce && scheduleLabel(schedules.inForce).status.kind === 'in-force')
const shown = computed(() => {
  const label = schedules.inForce && scheduleLabel(schedules.inForce)
  if (!label?.status.release) return { state: t('nothing'), title: '', hint: t('nothingHint') }
  const { status, shortTitle: title } = label
  const time = appearance.format.dayTime(label.status.release.at)
  return { state: statusInList(status, appearance.locale), title, hint: t('hint', { title, time }) }
})

async function show(): Promise<void> {
  if (schedules.inForce) await schedules.show(schedules.inForce.key)
  useNavigation().go('schedule')
}
</script>

<template>
  <button v-if="schedules.followed" class="in-force button quiet" :title="shown.hint" @click="show">
    <BadgeCheck v-if="isInForce" class="good" />
    <CircleDashed v-else class="muted" />
    <span class="lines">
      <span class="ellipsis" :class="{ muted: !isInForce }">{{ shown.state }}</span>
      <span v-if="shown.title" class="title muted ellipsis">{{ shown.title }}</span>
    </span>
  </button>
</template>

<style scoped>
.in-force {
  /* The name gives way long before the plan's title does. */
  flex: 0 1000 auto;
  justify-content: flex-start;
  max-width: 320px;
  min-width: 156px;
  height: 40px;
  padding: 0 8px;
}

.good {
  color: var(--good);
}

.lines {
  display: grid;
  min-width: 0;
  font-size: 12px;
  line-height: 1.25;
  text-align: left;
}

.title {
  font-weight: 400;
}
</style>
