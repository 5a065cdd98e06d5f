<script setup lang="ts" generic="Value extends string | number">
import { useId } from 'vue'

defineProps<{ label: string; options: { value: Value; label: string }[] }>()
const chosen = defineModel<Value>({ required: true })
const group = useId()
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.value">
      <input v-model="chosen" type="radio" :name="group" :value="option.value" />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex: none;
  height: var(--control-height);
  padding: 2px;
  background: var(--hover);
  border-radius: var(--radius);
}

label {
  position: relative;
  display: flex;
  flex: auto;
  align-items: center;
  justify-content: center;
  padding: 0 10px;
  font-weight: 500;
  white-space: nowrap;
  color: var(--text-muted);
  border-radius: 4px;
}

label:has(:checked) {
  color: var(--text);
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--border-strong);
}

label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}

label input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: pointer;
}
</style>
