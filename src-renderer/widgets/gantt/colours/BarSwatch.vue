<script setup lang="ts">
import type { Operation } from '@domain/schedule/operation.ts'
import { computed } from 'vue'
import ColourSwatch from './ColourSwatch.vue'
import { useColours } from './use-colours.ts'

/** The look of an operation's bar, whatever the chart is coloured by. */
const { operation } = defineProps<{ operation: Operation }>()
const colours = useColours()
const entry = computed(() => colours.colouring.entryOf(operation))
</script>

<template>
  <ColourSwatch :look="entry.look" :title="entry.name" />
</template>
