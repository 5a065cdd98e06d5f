<script setup lang="ts">
import { LANGUAGE_NAMES, LANGUAGES } from '@messages/language.ts'
import { call } from '../../../app/call.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { common } from '../../../app/texts.ts'
import AppDialog from '../../../widgets/controls/AppDialog.vue'
import SegmentedControl from '../../../widgets/controls/SegmentedControl.vue'
import { t } from './texts.ts'

const THEMES = ['system', 'light', 'dark'] as const

const emit = defineEmits<{ close: [] }>()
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
    <template #actions>
      <button type="submit" class="button" autofocus>{{ common('close') }}</button>
    </template>
  </AppDialog>
</template>
