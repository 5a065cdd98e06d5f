<script setup lang="ts">
import { computed } from 'vue'
import { edgesOf, type BarLook } from './palette.ts'

const { look } = defineProps<{ look: BarLook }>()

const style = computed(() => {
  const stripes = edgesOf(look.stripe).map((edge) => `inset 0 ${edge === 'top' ? 3 : -3}px ${look.ink}99`)
  return { background: look.fill, boxShadow: stripes.join() }
})
</script>

<template>
  <span class="swatch" :style />
</template>

<style scoped>
.swatch {
  display: inline-block;
  flex: none;
  width: 13px;
  height: 13px;
  border: 1px solid rgb(120 128 145 / 45%);
  border-radius: 3px;
}
</style>
