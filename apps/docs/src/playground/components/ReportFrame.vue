<script setup lang="ts">
import { onBeforeMount, onUnmounted, ref } from 'vue';

defineProps<{ html: string }>();
const frame = ref<HTMLIFrameElement>();
const height = ref<number>();

/** The report is sandboxed, so it cannot be measured from outside. It posts its height instead. */
function resize({ source, data }: MessageEvent): void {
  if (source === frame.value?.contentWindow && data?.type === 'clustercert:height')
    height.value = Number(data.height);
}

onBeforeMount(() => addEventListener('message', resize));
onUnmounted(() => removeEventListener('message', resize));
</script>

<template>
  <iframe
    ref="frame"
    title="Report"
    sandbox="allow-scripts allow-downloads"
    :srcdoc="html"
    :style="{ height: height && `${height}px` }"
  />
</template>
