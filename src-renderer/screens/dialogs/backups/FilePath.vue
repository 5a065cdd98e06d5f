<template>
  <p class="muted"><slot /></p>
</template>

<style scoped>
p {
  font-size: 12px;
  overflow-wrap: anywhere;
}
</style>
