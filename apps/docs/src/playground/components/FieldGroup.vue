<script setup lang="ts">
import { computed } from 'vue';

/** Fields that are folded away. `values` are theirs, so that a closed group still shows that some are set. */
const props = defineProps<{ title: string; values: readonly unknown[] }>();
const count = computed(() => props.values.filter((value) => value !== undefined).length);
</script>

<template>
  <details>
    <summary>{{ title }} <span v-if="count > 0" class="count">{{ count }} set</span></summary>
    <div class="stack"><slot /></div>
  </details>
</template>
