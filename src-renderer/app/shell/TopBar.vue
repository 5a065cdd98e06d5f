<script setup lang="ts">
import { ChevronDown, DatabaseBackup, Factory, FileDown, FileSpreadsheet, FileUp, Redo2, Undo2 } from '@lucide/vue'
import { computed } from 'vue'
import PlanPicker from '../../screens/dialogs/plans/PlanPicker.vue'
import RunControls from '../../screens/dialogs/run/RunControls.vue'
import OtherShopDialog from '../../screens/welcome/OtherShopDialog.vue'
import AppMenu, { type MenuItem } from '../../widgets/controls/AppMenu.vue'
import IconButton from '../../widgets/controls/IconButton.vue'
import { useDialogs } from '../stores/dialogs.ts'
import { useWorkspace } from '../stores/workspace.ts'
import { common } from '../texts.ts'
import { runCommand } from './commands.ts'
import InForce from './InForce.vue'
import { actionText, t } from './texts.ts'

const workspace = useWorkspace()

const fileItems = computed((): (MenuItem | 'separator')[] => [
  { label: t('import'), icon: FileUp, run: () => runCommand('import') },
  {
    label: t('exportSchedule'),
    icon: FileDown,
    disabled: workspace.schedules.length === 0,
    run: () => runCommand('export-schedule'),
  },
  { label: t('exportShop'), icon: FileSpreadsheet, run: () => runCommand('export-shop') },
  'separator',
  { label: t('backups'), icon: DatabaseBackup, run: () => runCommand('backups') },
  { label: t('otherShop'), icon: Factory, run: () => useDialogs().open(OtherShopDialog) },
])
</script>

<template>
  <header class="row">
    <PlanPicker />
    <InForce />
    <IconButton
      :icon="Undo2"
      :label="workspace.undo ? t('undoAction', { action: actionText(workspace.undo) }) : common('undo')"
      :disabled="!workspace.undo"
      @click="runCommand('undo')"
    />
    <IconButton
      :icon="Redo2"
      :label="workspace.redo ? t('redoAction', { action: actionText(workspace.redo) }) : common('redo')"
      :disabled="!workspace.redo"
      @click="runCommand('redo')"
    />
    <AppMenu :items="fileItems" align="end">
      <button class="button quiet">{{ t('file') }}<ChevronDown /></button>
    </AppMenu>
    <RunControls />
  </header>
</template>

<style scoped>
header {
  height: 48px;
  padding: 0 var(--page-padding) 0 6px;
  background: var(--surface);
  border-bottom: 1px solid var(--border);
}

@media (width < 1366px) {
  header {
    gap: 4px;
  }
}

@media (width < 1024px) {
  header > .in-force {
    min-width: 108px;
  }
}
</style>
