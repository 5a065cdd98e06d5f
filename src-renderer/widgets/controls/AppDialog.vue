<script setup lang="ts">
import { X } from '@lucide/vue'
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import { common } from '../../app/texts.ts'
import IconButton from './IconButton.vue'

const { width = 460 } = defineProps<{ title: string; description?: string; width?: number }>()
/** The content is a form: Enter, or a button of type "submit" in `actions`, emits `submit`. */
const emit = defineEmits<{ close: []; submit: [] }>()

function focusFirstField(event: Event): void {
  const dialog = event.target as HTMLElement
  const field =
    dialog.querySelector<HTMLElement>('[autofocus]') ??
    dialog.querySelector<HTMLElement>('.dialog-body :is(input, select, textarea), [type="submit"]')
  event.preventDefault()
  ;(field ?? dialog).focus()
  if (field instanceof HTMLInputElement && field.type === 'text') field.select()
}
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <DialogContent
        class="dialog popup"
        :style="{ width: `${width}px` }"
        v-bind="description ? {} : { 'aria-describedby': undefined }"
        @open-auto-focus="focusFirstField"
        @interact-outside.prevent
      >
        <form @submit.prevent="emit('submit')">
          <div class="dialog-heading">
            <div class="grow">
              <DialogTitle>{{ title }}</DialogTitle>
              <DialogDescription v-if="description" class="muted">{{ description }}</DialogDescription>
            </div>
            <IconButton :icon="X" :label="common('close')" @click="emit('close')" />
          </div>
          <div class="dialog-body stack"><slot /></div>
          <div v-if="$slots.actions" class="dialog-actions row"><slot name="actions" /></div>
        </form>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-overlay {
  position: fixed;
  inset: 0;
  z-index: 200;
  background: rgb(12 16 24 / 45%);
}

.dialog.popup {
  position: fixed;
  top: 50%;
  left: 50%;
  z-index: 200;
  max-width: calc(100vw - 48px);
  translate: -50% -50%;
}

.dialog > form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 48px);
}

.dialog-heading {
  display: flex;
  gap: 8px;
  padding: 14px 12px 8px 20px;
}

.dialog-heading h2 {
  font-size: 16px;
  line-height: var(--control-height);
}

.dialog-body {
  min-height: 0;
  padding: 4px 20px 20px;
  overflow: auto;
}

.dialog-actions {
  justify-content: flex-end;
  padding: 12px 20px;
  border-top: 1px solid var(--border);
}
</style>
