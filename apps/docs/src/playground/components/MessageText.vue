<script setup lang="ts">
import { messageParts } from '../wording.js';

defineProps<{ text: string }>();

/** Goes to the field with this label, opening any group that hides it. */
function reveal(label: string): void {
  const field =
    document.querySelector(`[data-field="${CSS.escape(label)}"]`) ?? document.getElementById('settings');
  for (let group = field?.closest('details'); group; group = group.parentElement?.closest('details'))
    group.open = true;
  field?.querySelector<HTMLElement>('input, select, textarea')?.focus({ preventScroll: true });
  field?.scrollIntoView({ block: 'nearest' });
}
</script>

<template>
  <template v-for="(part, at) in messageParts(text)" :key="at">
    <a
      v-if="part.field"
      href="#settings"
      target="_self"
      class="mention"
      @click.prevent="reveal(part.field)"
      >{{
        part.text
      }}</a
    >
    <template v-else>{{ part.text }}</template>
  </template>
</template>
