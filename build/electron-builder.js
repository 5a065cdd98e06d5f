const SQLITE = 'node_modules/better-sqlite3'

/** The build, and of node_modules only SQLite with the one addon that this system loads. */
const files = (system) => [
  'out/{main,preload,renderer}/**',
  'resources/icons/icon.png',
  'LICENSE',
  '!node_modules/!(better-sqlite3){,/**}',
  `!${SQLITE}/{deps,src}/**`,
  `!${SQLITE}/prebuilds/!(${system}-\${arch}).node`,
]

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.changeover.planner',
  copyright: 'Copyright © 2026 the Changeover contributors',
  icon: 'resources/icons/icon.png',
  directories: { output: 'dist' },
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  // The addon uses N-API, so the prebuilt one serves Electron as it is.
  npmRebuild: false,
  // Threads may not load from inside the archive; package.json tells them that their files are ES modules.
  asarUnpack: ['out/main/solver-*.js', 'out/main/file-worker.js', 'out/main/chunks/**', 'package.json', `${SQLITE}/**`],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    resetAdHocDarwinSignature: true,
  },
  publish: null,

  win: { files: files('win32'), target: ['nsis', 'portable'] },
  nsis: { artifactName: '${productName}-${version}-setup.${ext}', deleteAppDataOnUninstall: false },
  // Only `true` gives each launch a folder of its own, whatever the typings say. A shared one is wiped by the next.
  portable: { artifactName: '${productName}-${version}-portable.${ext}', unpackDirName: true },

  mac: {
    files: files('darwin'),
    target: [{ target: 'dmg', arch: ['arm64', 'x64'] }],
    category: 'public.app-category.productivity',
    // With no certificate, an ad hoc signature: Apple silicon runs nothing that has none.
    ...(process.env.CSC_LINK ? {} : { identity: '-', hardenedRuntime: false }),
  },

  linux: { files: files('linux'), target: ['AppImage', 'tar.gz'], category: 'Office', syncDesktopName: true },
}
