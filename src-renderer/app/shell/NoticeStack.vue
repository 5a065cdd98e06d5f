<script setup lang="ts">
import { CircleAlert, Info, X } from '@lucide/vue'
import IconButton from '../../widgets/controls/IconButton.vue'
import { useNotices, type Notice } from '../stores/notices.ts'
import { t } from './texts.ts'

const store = useNotices()

function act(notice: Notice): unknown {
  store.dismiss(notice.id)
  return notice.action?.run()
}
</script>

<template>
  <section class="notices" aria-live="polite" :aria-label="t('messages')">
    <div
      v-for="notice in store.notices"
      :key="notice.id"
      class="notice popup row"
      :class="`tone-${notice.tone}`"
      :role="notice.tone === 'danger' ? 'alert' : 'status'"
    >
      <component :is="notice.tone === 'danger' ? CircleAlert : Info" class="sign" />
      <p class="grow">{{ notice.text }}</p>
      <button v-if="notice.action" class="link" @click="act(notice)">{{ notice.action.label }}</button>
      <IconButton :icon="X" :label="t('dismiss')" @click="store.dismiss(notice.id)" />
    </div>
  </section>
</template>

<style scoped>
.notices {
  position: fixed;
  right: 24px;
  bottom: var(--notices-bottom, 24px);
  z-index: 250;
  display: flex;
  flex-direction: column;
  align-items: flex-end;
  gap: 8px;
  pointer-events: none;
}

/* A dialog's buttons are at its foot, where a message would cover them. */
body:has(.dialog) .notices {
  inset: 8px 0 auto;
  align-items: center;
}

.notice {
  max-width: 520px;
  padding: 6px 6px 6px 12px;
  overflow-wrap: anywhere;
  border-left: 3px solid var(--tone);
  pointer-events: auto;
}

.sign {
  color: var(--tone);
}

@media print {
  .notices {
    display: none;
  }
}
</style>
