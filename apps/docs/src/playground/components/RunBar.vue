<script setup lang="ts">
import { computed, ref } from 'vue';
import type { State } from '../use-playground.js';

const FORMATS = { html: 'Report', csv: 'CSV', json: 'JSON' } as const;

const props = defineProps<{ state: State; command: string }>();
const emit = defineEmits<{ cancel: [] }>();
const runButton = ref<HTMLButtonElement>();

const stale = computed(() => !!props.state.outcome && props.state.outcome.command !== props.command);
const formats = computed(() => Object.keys(props.state.outcome?.files ?? {}) as (keyof typeof FORMATS)[]);
const status = computed(() => {
  const { progress, cancelled, outcome } = props.state;
  if (progress) return `${progress.stage}…`;
  if (cancelled) return 'Cancelled.';
  if (stale.value) return 'The settings have changed. Run again.';
  return outcome ? 'Done.' : '';
});

function cancel(): void {
  emit('cancel');
  runButton.value?.focus();
}

function save(format: keyof typeof FORMATS): void {
  const { files, outcome, view } = props.state;
  const blob = outcome?.files[format];
  if (!files || !blob) return;
  const link = document.createElement('a');
  link.download = `${files.main.name.replace(/\.[^.]*(?:\.gz)?$/, '')}-${view === 'score' ? 'certainty' : view}.${format}`;
  link.href = URL.createObjectURL(blob);
  link.click();
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
}
</script>

<template>
  <div class="run-bar">
    <button ref="runButton" type="submit" class="action primary">Run</button>
    <button v-if="state.progress" type="button" class="action" @click="cancel">Cancel</button>
    <p role="status" :class="{ busy: state.progress, stale: stale && !state.progress }">{{ status }}</p>
    <div v-if="state.outcome && !state.progress" class="downloads">
      <button
        v-for="format in formats"
        :key="format"
        type="button"
        class="action"
        :aria-label="`Download ${FORMATS[format]}`"
        @click="save(format)"
      >
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M12 4v11M7 11l5 5 5-5M5 20h14" /></svg>
        {{ FORMATS[format] }}
      </button>
    </div>
    <progress
      v-if="state.progress"
      aria-label="Progress"
      :value="state.progress.done / (state.progress.total || 1)"
    />
  </div>
</template>
