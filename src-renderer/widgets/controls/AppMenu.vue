<script setup lang="ts">
import { Check } from '@lucide/vue'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui'
import type { Component } from 'vue'

export interface MenuItem {
  label: string
  run(): unknown
  icon?: Component
  /** Shown at the right, such as a count or a shortcut. */
  hint?: string
  checked?: boolean
  disabled?: boolean
  /** For a list of ticks, of which the user may want several. */
  staysOpen?: boolean
}

const { align = 'start' } = defineProps<{ items: (MenuItem | 'separator')[]; align?: 'start' | 'end' }>()

function choose(item: MenuItem, event: Event): unknown {
  if (item.staysOpen) event.preventDefault()
  return item.run()
}
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="menu popup" :align="align" :side-offset="4" :collision-padding="8">
        <template v-for="(item, index) in items" :key="index">
          <DropdownMenuSeparator v-if="item === 'separator'" class="menu-separator" />
          <DropdownMenuItem
            v-else
            class="menu-item"
            :disabled="item.disabled"
            v-bind="item.checked === undefined ? {} : { role: 'menuitemcheckbox', 'aria-checked': item.checked }"
            @select="choose(item, $event)"
          >
            <Check v-if="item.checked" />
            <component :is="item.icon" v-else-if="item.icon" />
            <span v-else class="lucide" />
            <span class="grow ellipsis">{{ item.label }}</span>
            <span v-if="item.hint" class="muted">{{ item.hint }}</span>
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
