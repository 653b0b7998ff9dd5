<script setup lang="ts">
import type { Diagnostic } from '@clustercert/core';
import { ref } from 'vue';
import type { Command } from '../settings.js';
import type { State } from '../use-playground.js';
import CommandLine from './CommandLine.vue';
import MessageList from './MessageList.vue';
import ReportFrame from './ReportFrame.vue';

const VIEWS: Record<Command, string> = { score: 'How sure?', 'choose-k': 'How many clusters?' };

defineProps<{ state: State; command: string }>();
const emit = defineEmits<{ show: [Command]; repair: [Diagnostic] }>();
const panel = ref<HTMLElement>();

function repair(diagnostic: Diagnostic): void {
  // The button is about to go, and would take the keyboard's place on the page with it.
  panel.value?.focus({ preventScroll: true });
  emit('repair', diagnostic);
}
</script>

<template>
  <section ref="panel" class="result" aria-label="Result" tabindex="-1">
    <div class="views">
      <button
        v-for="(title, view) in VIEWS"
        :key="view"
        type="button"
        :aria-pressed="view === state.view"
        @click="emit('show', view)"
      >
        {{ title }}
      </button>
      <p v-if="state.outcome" class="chosen">
        <span
          >Distance: <b>{{ state.outcome.distance ?? 'from the file' }}</b>{{
            state.outcome.chosen.distance ? ' (chosen to suit the columns)' : ''
          }}</span
        >
        <span v-if="state.outcome.chosen.k">Clusters: <b>{{ state.outcome.chosen.k }}</b> (auto)</span>
      </p>
    </div>
    <MessageList :state="state" @repair="repair" />
    <!-- Keyed, since a frame that is given a new document adds a step to the browser's history. -->
    <ReportFrame
      v-if="state.outcome && !state.error"
      :key="state.outcome.html"
      :html="state.outcome.html"
      :class="{ outdated: state.outcome.command !== command || state.progress }"
    />
    <div v-else-if="state.progress" class="waiting">
      <p><b>{{ state.progress.stage }}…</b></p>
      <p>The work is done on this device.</p>
    </div>
    <div v-else-if="!state.error" class="waiting">
      <p><b>Check the settings, then press Run.</b></p>
      <p>
        If you already have clusters, give their column the role <i>Given cluster</i>, or choose a labels
        file. To check against known groups, give their column the role <i>True group</i>.
      </p>
    </div>
    <CommandLine :command="command" />
  </section>
</template>
