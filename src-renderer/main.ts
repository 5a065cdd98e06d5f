import '@fontsource/inter/latin-400.css'
import '@fontsource/inter/latin-500.css'
import '@fontsource/inter/latin-600.css'
import './app/style/tokens.css'
import './app/style/base.css'
import './app/style/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppShell from './app/shell/AppShell.vue'
import { listenForCommands } from './app/shell/commands.ts'
import { useNotices } from './app/stores/notices.ts'
import { useWorkspace } from './app/stores/workspace.ts'
import { watchData } from './screens/dialogs/backups/watch-data.ts'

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
