<script setup lang="ts">
import { LANGUAGE_NAMES, LANGUAGES } from '@messages/language.ts'
import { systemRegion } from '../../../app/bridge.ts'
import { call } from '../../../app/call.ts'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { common } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import SegmentedControl from '../../../widgets/controls/SegmentedControl.vue'
import { t } from './texts.ts'

const THEMES = ['system', 'light', 'dark'] as const
const EXAMPLE_DAY = Date.UTC(new Date().getFullYear(), 11, 24, 12) / 1000

const emit = defineEmits<{ close: [] }>()
const appearance = useAppearance()
const workspace = useWorkspace()
</script>

<template>
  <AppDialog :title="t('title')" :width="420" @close="emit('close')" @submit="emit('close')">
    <div class="field">
      <span>{{ t('language') }}</span>
      <SegmentedControl
        :label="t('language')"
        :options="[
          { value: 'system' as const, label: t('system') },
          ...LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] })),
        ]"
        :model-value="workspace.settings.language"
        @update:model-value="(language) => call('settings/update', { language })"
      />
    </div>
    <div class="field">
      <span>{{ t('theme') }}</span>
      <SegmentedControl
        :label="t('theme')"
        :options="THEMES.map((value) => ({ value, label: t(value) }))"
        :model-value="workspace.settings.theme"
        @update:model-value="(theme) => call('settings/update', { theme })"
      />
    </div>
    <div class="field">
      <span>{{ t('figures') }}</span>
      <p>
        {{ appearance.format.number(12_345.6) }} · {{ appearance.format.date(EXAMPLE_DAY) }} <br /><span
          class="muted"
          >{{ t(systemRegion ? 'byRegion' : 'byLanguage') }}</span
        >
      </p>
    </div>
    <template #actions>
      <button type="submit" class="button" autofocus>{{ common('close') }}</button>
    </template>
  </AppDialog>
</template>
