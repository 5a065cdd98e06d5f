<script setup lang="ts">
import { ConfigProvider } from 'reka-ui'
import { computed } from 'vue'
import DropVeil from '../../screens/import/DropVeil.vue'
import WelcomeScreen from '../../screens/welcome/WelcomeScreen.vue'
import { bridge } from '../bridge.ts'
import { useAppearance } from '../stores/appearance.ts'
import { useDialogs } from '../stores/dialogs.ts'
import { useNavigation } from '../stores/navigation.ts'
import { useWorkspace } from '../stores/workspace.ts'
import DisconnectedDialog from './DisconnectedDialog.vue'
import NoticeStack from './NoticeStack.vue'
import { SCREENS } from './screens.ts'
import SideBar from './SideBar.vue'
import TopBar from './TopBar.vue'

const appearance = useAppearance()
const navigation = useNavigation()
const dialogs = useDialogs()
const workspace = useWorkspace()

// A file dropped on the welcome screen is an answer too.
const isFirstStart = computed(
  () => !workspace.settings.welcomed && workspace.shop.machines.length + workspace.plan.orders.length === 0,
)

bridge.onDisconnect((cause) => dialogs.open(DisconnectedDialog, { cause }))
</script>

<template>
  <ConfigProvider :locale="appearance.locale" :scroll-body="false">
    <WelcomeScreen v-if="isFirstStart" />
    <div v-else class="shell">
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
    <DropVeil />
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
