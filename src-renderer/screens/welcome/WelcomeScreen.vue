<script setup lang="ts">
import { LANGUAGE_NAMES, LANGUAGES } from '@messages/language.ts'
import { call } from '../../app/call.ts'
import logo from '../../app/shell/logo.svg'
import { useAppearance } from '../../app/stores/appearance.ts'
import SegmentedControl from '../../widgets/controls/SegmentedControl.vue'
import ShopChoices from './ShopChoices.vue'
import { t } from './texts.ts'

const appearance = useAppearance()
</script>

<template>
  <main class="welcome stack">
    <img :src="logo" alt="" width="56" height="56" />
    <h1>{{ t('title') }}</h1>
    <p class="lead muted">{{ t('lead') }}</p>
    <ShopChoices />
    <div class="row">
      <p class="grow muted">{{ t('saved') }}</p>
      <SegmentedControl
        :label="t('language')"
        :options="LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))"
        :model-value="appearance.language"
        @update:model-value="(language) => call('settings/update', { language })"
      />
    </div>
  </main>
</template>

<style scoped>
.welcome {
  justify-content: safe center;
  gap: 16px;
  max-width: 840px;
  height: 100%;
  padding: 24px;
  margin: auto;
  overflow: auto;
}

h1 {
  font-size: 26px;
}

.lead {
  margin-bottom: 8px;
  font-size: 15px;
}
</style>
