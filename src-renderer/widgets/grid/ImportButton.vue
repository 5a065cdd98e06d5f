<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { runCommand } from '../../app/shell/commands.ts'
import { t } from './texts.ts'
</script>

<template>
  <button type="button" class="button" @click="runCommand('import')"><FileUp />{{ t('import') }}</button>
</template>
