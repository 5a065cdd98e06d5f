<script setup lang="ts">
import type { ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { computed } from 'vue'
import { call } from '../../../app/call.ts'
import { useDraft } from '../../../app/stores/draft.ts'
import { useNavigation } from '../../../app/stores/navigation.ts'
import { ask } from '../../../widgets/dependents/confirm.ts'
import { crewText } from '../../calendar/crew-text.ts'
import { usualSetters } from '../../calendar/presets.ts'
import { onceText, t } from './texts.ts'
import { toolKindOn } from './tool-kind.ts'

const { table } = defineProps<{ table: ChangeoverTable }>()
const showsCopies = defineModel<boolean>('showsCopies', { required: true })
const drafts = useDraft()
const navigation = useNavigation()

const shop = computed(() => drafts.draft.shop)
const toolKind = computed(() => toolKindOn(shop.value, table))
const hasSetters = computed(() => shop.value.setters.length > 0)

const hasTools = computed({
  get: () => shop.value.toolKind !== null,
  set: (has) => void drafts.setToolKind(has ? toolKind.value : null),
})

/** While the shop has no setters, no table needs one, whatever it has stored. */
const needsSetter = computed({
  get: () => hasSetters.value && table.needsSetter,
  set: (needs) => void drafts.editChangeovers({ table: table.key, fields: { needsSetter: needs } }),
})

async function offerSetters(event: Event): Promise<void> {
  if (hasSetters.value) return
  event.preventDefault()
  const shift = usualSetters()
  const text = t('noSettersText', { crew: crewText([shift]) })
  if (!(await ask({ title: t('noSetters'), text, points: [], action: t('addSetters') }))) return
  await call('setters/introduce', { basis: table.basis, attribute: table.attribute, shift })
  navigation.showAfterDialog({ list: 'setters', key: shift.key, field: 'days' })
}

function toggleCopies(): void {
  if (showsCopies.value) showsCopies.value = false
  else navigation.show({ list: 'tools' })
}
</script>

<template>
  <div class="row rules" role="group" :aria-label="t('rules')">
    <div class="row">
      <label class="row" :title="t('needsSetterHint')">
        <input v-model="needsSetter" type="checkbox" @click="offerSetters" />{{ t('needsSetter') }}
      </label>
      <button
        v-if="needsSetter"
        type="button"
        class="link"
        :title="t('crewHint')"
        @click="navigation.show({ list: 'setters', key: shop.setters[0].key })"
      >
        {{ crewText(shop.setters) }}
      </button>
    </div>
    <div v-if="toolKind" class="row">
      <label class="row" :title="t('onceHint')">
        <input v-model="hasTools" type="checkbox" />{{ onceText(toolKind) }}
      </label>
      <button v-if="hasTools" type="button" class="link" :aria-expanded="showsCopies" @click="toggleCopies">
        {{ shop.tools.length > 0 ? t('exceptListed', { count: shop.tools.length }) : t('listCopies') }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.rules {
  flex: none;
  flex-wrap: wrap;
  gap: 4px 28px;
}
</style>
