<script setup lang="ts" generic="Value extends string | number | boolean">
const { options } = defineProps<{ label: string; options: [Value, string][]; value: Value }>()
const emit = defineEmits<{ choose: [value: Value] }>()
</script>

<template>
  <label class="field">
    <span>{{ label }}</span>
    <select class="input" @change="emit('choose', options[($event.target as HTMLSelectElement).selectedIndex][0])">
      <option v-for="[option, text] in options" :key="String(option)" :selected="option === value">{{ text }}</option>
    </select>
  </label>
</template>
