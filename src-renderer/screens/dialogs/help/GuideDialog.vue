<script setup lang="ts">
import { isMac } from '../../../app/platform.ts'
import { useNavigation, type ScreenName } from '../../../app/stores/navigation.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import { t } from './texts.ts'

const STEPS = ['machines', 'orders', 'changeovers', 'schedule', 'print'] as const
const KEYS = { run: '↵', compare: '⇧ ↵', import: 'O', print: 'P', find: 'F', undo: 'Z', redo: 'Y', fill: 'D' }
const MODIFIER = isMac ? '⌘' : 'Ctrl'

const emit = defineEmits<{ close: [] }>()
const navigation = useNavigation()

function open(screen: ScreenName): void {
  navigation.go(screen)
  emit('close')
}
</script>

<template>
  <AppDialog :title="t('guide')" :width="620" @close="emit('close')">
    <ol class="stack">
      <li v-for="step in STEPS" :key="step">
        <button type="button" class="link" @click="open(step)">{{ t(step) }}</button>
        <p class="muted">{{ t(`${step}Hint`) }}</p>
      </li>
    </ol>
    <h3>{{ t('shortcuts') }}</h3>
    <dl>
      <template v-for="(key, command) in KEYS" :key="command">
        <dt>
          <kbd class="badge">{{ MODIFIER }} {{ key }}</kbd>
        </dt>
        <dd>{{ t(`${command}Key`) }}</dd>
      </template>
    </dl>
  </AppDialog>
</template>

<style scoped>
ol {
  padding-left: 20px;
  margin: 0 0 8px;
}

dl {
  display: grid;
  grid-template-columns: auto 1fr auto 1fr;
  gap: 6px 10px;
  margin: 0;
}

dd {
  margin: 0;
}

kbd {
  font-family: inherit;
}
</style>
