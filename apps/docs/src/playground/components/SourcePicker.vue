<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue';
import { SAMPLES, type Sample } from '../samples.js';
import SampleThumbnail from './SampleThumbnail.vue';

defineProps<{ current?: Sample; compact: boolean }>();
const emit = defineEmits<{ files: [File[]]; sample: [Sample] }>();
const dragging = ref(false);
const mounted = new AbortController();

function choose(event: Event): void {
  const input = event.target as HTMLInputElement;
  if (input.files?.length) emit('files', [...input.files]);
  // So that choosing the same file again, once it is corrected, counts as a change.
  input.value = '';
}

function drag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  dragging.value = event.type === 'dragover';
  const files = [...event.dataTransfer.files];
  if (event.type === 'drop' && files.length > 0) emit('files', files);
}

// The whole window takes a drop: one that missed the box would make the browser leave the page.
onMounted(() => {
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, drag, { signal: mounted.signal });
  }
});
onUnmounted(() => mounted.abort());
</script>

<template>
  <div class="sources" :class="{ compact }">
    <button
      v-for="sample in SAMPLES"
      :key="sample.name"
      type="button"
      class="sample"
      :aria-pressed="sample === current"
      @click="emit('sample', sample)"
    >
      <SampleThumbnail v-if="!compact" :name="sample.name" />
      <b>{{ sample.title }}</b>
      <small>{{ sample.shape }}</small>
      <span>{{ sample.question }}</span>
      <span class="go">See the report <span aria-hidden="true">→</span></span>
    </button>
    <label class="drop" :class="{ dragging }">
      <input type="file" multiple class="visually-hidden" @change="choose">
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zv5h5M12 12v6M9 15h6" />
      </svg>
      <b>{{ compact ? 'Your file' : 'Drop your own file here, or choose one' }}</b>
      <small
        >A table or a matrix of distances: CSV, Excel, .h5ad, Parquet, SPSS, ARFF, JSON or NumPy, gzipped or
        not.</small
      >
      <small>Choose a Matrix Market file together with its barcodes and features.</small>
    </label>
  </div>
</template>
