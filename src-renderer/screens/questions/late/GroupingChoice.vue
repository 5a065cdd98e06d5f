<script setup lang="ts">
import { LATE_GROUPINGS } from '@domain/questions/late/late-list.ts'
import SegmentedControl from '../../../widgets/controls/SegmentedControl.vue'
import { usePrintOptions } from '../../print/options.ts'
import { lateText } from './texts.ts'

const LABELS = { order: 'byOrder', customer: 'byCustomer' } as const

// One choice serves the screen and the paper.
const printing = usePrintOptions()
</script>

<template>
  <SegmentedControl
    :label="lateText('grouping')"
    :options="LATE_GROUPINGS.map((value) => ({ value, label: lateText(LABELS[value]) }))"
    :model-value="printing.options.lateGrouping"
    @update:model-value="(lateGrouping) => printing.choose({ lateGrouping })"
  />
</template>
