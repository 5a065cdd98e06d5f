<script setup lang="ts">
import { ConfigProvider } from 'reka-ui'
import { useAppearance } from '../stores/appearance.ts'
import { useDialogs } from '../stores/dialogs.ts'
import { useNavigation } from '../stores/navigation.ts'
import NoticeStack from './NoticeStack.vue'
import { SCREENS } from './screens.ts'
import SideBar from './SideBar.vue'
import TopBar from './TopBar.vue'

const appearance = useAppearance()
const navigation = useNavigation()
const dialogs = useDialogs()
</script>

<template>
  <ConfigProvider :locale="appearance.locale" :scroll-body="false">
    <div class="shell">
      <SideBar />
      <TopBar />
      <main><component :is="SCREENS[navigation.screen]" /></main>
    </div>
    <component
      :is="dialog.component"
      v-for="dialog in dialogs.stack"
      :key="dialog.id"
      v-bind="dialog.props"
      @close="dialog.close"
    />
    <NoticeStack />
  </ConfigProvider>
</template>

<style scoped>
.shell {
  display: grid;
  grid-template: auto minmax(0, 1fr) / auto minmax(0, 1fr);
  height: 100%;
}

main {
  position: relative;
}
</style>
