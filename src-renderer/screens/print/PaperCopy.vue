<script setup lang="ts">
import type { Copy } from './printing.ts'
import SheetPage from './SheetPage.vue'

defineProps<Copy>()
</script>

<template>
  <Teleport to="body">
    <div class="paper-copy" :style="{ page: printout.paper }">
      <SheetPage
        v-for="number in drawn"
        :key="number"
        :printout="printout"
        :index="number - 1"
        :printed-at="printedAt"
      />
    </div>
  </Teleport>
</template>

<style>
.paper-copy {
  display: none;
}

@media print {
  .paper-copy {
    display: block;
  }

  .paper-copy > * + * {
    break-before: page;
  }

  body:has(> .paper-copy) > :not(.paper-copy) {
    display: none;
  }
}

@page A4 {
  size: A4 landscape;
  margin: 0;
}

@page Letter {
  size: letter landscape;
  margin: 0;
}

@page A3 {
  size: A3 landscape;
  margin: 0;
}
</style>
