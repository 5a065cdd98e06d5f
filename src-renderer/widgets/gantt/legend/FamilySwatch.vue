<script setup lang="ts">
import { computed } from 'vue'
import { useLooks } from './looks.ts'

const { family } = defineProps<{ family: string }>()
const looks = useLooks()

const style = computed(() => {
  const { fill, ink, stripe } = looks.lookOf(family)
  const boxShadow = stripe === 'none' ? undefined : `inset 0 ${stripe === 'top' ? 3 : -3}px ${ink}99`
  return { background: fill, boxShadow }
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
