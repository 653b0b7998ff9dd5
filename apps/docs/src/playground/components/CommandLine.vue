<script setup lang="ts">
import { ref } from 'vue';

const props = defineProps<{ command: string }>();
const text = ref<HTMLElement>();
const copied = ref('');

async function copy(): Promise<void> {
  if (text.value) getSelection()?.selectAllChildren(text.value);
  // A page served over plain HTTP has no clipboard, and leaves the command selected instead.
  if (!navigator.clipboard) return;
  await navigator.clipboard.writeText(props.command);
  copied.value = props.command;
}
</script>

<template>
  <div class="command">
    <p class="hint">The same in a terminal</p>
    <button type="button" class="copy" aria-label="Copy the command" @click="copy">
      {{ copied === command ? 'Copied' : 'Copy' }}
    </button>
    <code id="command" ref="text">{{ command }}</code>
  </div>
</template>
