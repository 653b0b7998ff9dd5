<script setup lang="ts">
import { useId } from 'vue';

/** `flag` is shown beside the label because errors are the command line's, and name flags. */
defineProps<{ label: string; flag?: string; hint?: string }>();
const id = useId();
</script>

<template>
  <div class="field">
    <div class="field-name">
      <label :for="id">{{ label }}</label>
      <code v-if="flag">{{ flag }}</code>
    </div>
    <slot :id="id" :described-by="hint && `${id}-hint`" />
    <p v-if="hint" :id="`${id}-hint`" class="hint">{{ hint }}</p>
  </div>
</template>
