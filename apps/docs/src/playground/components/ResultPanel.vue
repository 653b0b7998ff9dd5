<script setup lang="ts">
import { computed, ref } from 'vue';
import type { State } from '../use-playground.js';
import RunBar from './RunBar.vue';

const props = defineProps<{ state: State; command: string }>();
const emit = defineEmits<{ cancel: [] }>();
const stale = computed(() => !!props.state.outcome && props.state.outcome.command !== props.command);
const copied = ref('');

async function copy(): Promise<void> {
  getSelection()?.selectAllChildren(document.getElementById('command') as HTMLElement);
  // A page served over plain HTTP has no clipboard, and leaves the command selected instead.
  if (!navigator.clipboard) return;
  await navigator.clipboard.writeText(props.command);
  copied.value = props.command;
}
</script>

<template>
  <section class="result" aria-label="Result">
    <RunBar :state="state" :stale="stale" @cancel="emit('cancel')" />
    <div class="command">
      <code id="command">{{ command }}</code>
      <button type="button" aria-label="Copy the command" @click="copy">
        {{ copied === command ? 'Copied' : 'Copy' }}
      </button>
    </div>
    <div v-if="state.error" class="notice">
      <p role="alert" class="error"><b>error:</b> {{ state.error }}</p>
      <p class="hint">
        This is the command line’s own message. Each setting shows the flag that it stands for.
      </p>
    </div>
    <!-- Keyed, since a frame that is given a new document adds a step to the browser's history. -->
    <iframe
      v-else-if="state.outcome"
      :key="state.outcome.html"
      title="Report"
      sandbox="allow-scripts allow-downloads"
      :srcdoc="state.outcome.html"
      :class="{ outdated: stale || state.progress }"
    />
    <div v-else class="notice waiting">
      <p v-if="state.progress">Working, on this device.</p>
      <template v-else>
        <p><b>Check the settings, then press Run.</b></p>
        <p>
          If a column already holds your clusters, make it the <i>Given cluster</i>. If one holds known groups
          to check against, make it the <i>True group</i>.
        </p>
      </template>
    </div>
  </section>
</template>
