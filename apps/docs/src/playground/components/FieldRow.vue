<script setup lang="ts">
import { useId } from 'vue';

defineProps<{ label: string; hint?: string }>();
const id = useId();
</script>

<template>
  <!-- A message that names the field finds it by `data-field`. -->
  <div class="field" :data-field="label">
    <label :for="id">{{ label }}</label>
    <slot :id="id" :described-by="hint && `${id}-hint`" />
    <p v-if="hint" :id="`${id}-hint`" class="hint">{{ hint }}</p>
  </div>
</template>
