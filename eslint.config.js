import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

const LAYERS = ['messages', 'scheduling', 'domain', 'parsing', 'solver', 'storage', 'files', 'planner', 'hosts']

/** Lets the files of one layer import only the named layers besides their own. */
function layer(name, allowed, { pure = false } = {}) {
  const barred = LAYERS.filter((other) => other !== name && !allowed.includes(other))
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...barred, 'src-renderer'].join('|')})/`,
      message: `${name}/ may import only: ${allowed.join(', ') || 'itself'}.`,
    },
    { regex: '^electron$', message: 'Only the desktop host may load Electron.' },
    ...(pure ? [{ regex: '^node:', message: `${name}/ is pure: it uses nothing of Node.` }] : []),
  ]
  return { files: [`src-main/${name}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

/** Keeps a part of the renderer to the pure layers and the planner's types, and out of the named folders. */
function rendererPart(files, barred) {
  const patterns = [
    { regex: '^@planner/', allowTypeImports: true, message: 'The renderer may use only the planner’s types.' },
    { regex: 'src-main/|^node:|^electron$', message: 'The renderer reaches src-main only by its aliases.' },
    ...barred.map((folder) => ({ regex: `^(\\.+/)+${folder}/`, message: `${files} may not import ${folder}/.` })),
  ]
  return { files: [files], rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } }
}

export default ts.config(
  { ignores: ['out/', 'dist/', 'test-results/'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'no-restricted-globals': ['error', { name: 'prompt', message: 'It throws in Electron.' }],
      'no-restricted-properties': [
        'error',
        { object: 'window', property: 'prompt', message: 'It throws in Electron.' },
      ],
    },
  },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error', 'no-undef': 'off' },
  },
  {
    files: ['src-main/**/*.ts', 'src-renderer/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // The renderer's request and reply types are inferred from these tables.
    files: ['src-main/planner/api.ts', 'src-main/planner/handlers/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
  layer('messages', [], { pure: true }),
  layer('scheduling', [], { pure: true }),
  layer('domain', ['messages', 'scheduling'], { pure: true }),
  layer('parsing', ['messages', 'domain'], { pure: true }),
  layer('solver', ['scheduling', 'domain'], { pure: true }),
  { ...layer('solver', ['messages', 'scheduling', 'domain']), files: ['src-main/solver/runtime/**'] },
  layer('storage', ['messages', 'scheduling', 'domain']),
  layer('files', ['messages', 'scheduling', 'domain', 'parsing', 'solver']),
  layer('planner', ['messages', 'scheduling', 'domain', 'parsing', 'solver', 'storage', 'files']),
  rendererPart('src-renderer/**', []),
  rendererPart('src-renderer/widgets/**', ['screens']),
  rendererPart('src-renderer/app/{*,stores/*}', ['screens', 'widgets', 'shell']),
)
