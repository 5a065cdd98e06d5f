import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

export const alias = {
  '@domain': at('src-main/domain'),
  '@messages': at('src-main/messages'),
  '@parsing': at('src-main/parsing'),
  '@planner': at('src-main/planner'),
  '@scheduling': at('src-main/scheduling'),
}

/** The bundled packages' licences, which must travel with their code. */
const license = { fileName: 'THIRD-PARTY-LICENSES.md' }

// Every package is bundled except Electron and those under "dependencies", which is the SQLite addon alone.
export default defineConfig({
  main: {
    build: {
      target: 'node22',
      license,
      rolldownOptions: {
        input: {
          desktop: at('src-main/hosts/desktop/main.ts'),
          cli: at('src-main/hosts/cli/main.ts'),
          'solver-process': at('src-main/solver/runtime/solver-process.ts'),
          'file-worker': at('src-main/planner/files/file-worker.ts'),
          'solver-worker': at('src-main/solver/runtime/solver-worker.ts'),
        },
      },
    },
  },
  preload: {
    build: {
      rolldownOptions: {
        input: { preload: at('src-main/hosts/desktop/preload.ts') },
        // A sandboxed preload must be a single CommonJS file.
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: at('src-renderer'),
    plugins: [vue()],
    resolve: { alias },
    define: {
      __VUE_I18N_FULL_INSTALL__: true,
      __VUE_I18N_LEGACY_API__: false,
      __INTLIFY_PROD_DEVTOOLS__: false,
    },
    build: {
      // The browser host shows the same files in whichever browser the user has.
      target: 'es2023',
      cssTarget: ['chrome119', 'firefox121', 'safari17.4'],
      license,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        input: {
          index: at('src-renderer/index.html'),
          'browser-bridge': at('src-main/hosts/browser/page-bridge.ts'),
        },
        output: { entryFileNames: '[name].js' },
      },
    },
  },
})
