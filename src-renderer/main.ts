import '@fontsource/inter/latin-400.css'
import '@fontsource/inter/latin-500.css'
import '@fontsource/inter/latin-600.css'
import './style/tokens.css'
import './style/base.css'
import './style/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { watchData } from './backups/watch-data.ts'
import AppShell from './shell/AppShell.vue'
import { listenForCommands } from './shell/commands.ts'
import { useNotices } from './stores/notices.ts'
import { useWorkspace } from './stores/workspace.ts'

const app = createApp(AppShell).use(createPinia())

// A refused request needs no handling where it is made: it ends up here, as a message.
app.config.errorHandler = (error) => useNotices().fail(error)
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  useNotices().fail(event.reason)
})
// Chromium also reports harmless ResizeObserver loops here, with no error object.
window.addEventListener('error', ({ error }) => error && useNotices().fail(error))

await useWorkspace().connect()
listenForCommands()
app.mount('#app')
void watchData()
