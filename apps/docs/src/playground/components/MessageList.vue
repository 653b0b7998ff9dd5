<script setup lang="ts">
import type { Diagnostic } from '@clustercert/core';
import { withBase } from 'vitepress';
import { computed, ref, useId, watch } from 'vue';
import { canRepair } from '../repair.js';
import type { State } from '../use-playground.js';
import MessageText from './MessageText.vue';

/** More than these would push the answer out of sight. */
const SHOWN_AT_FIRST = 2;

const props = defineProps<{ state: State }>();
const emit = defineEmits<{ repair: [Diagnostic] }>();
const id = useId();
const expanded = ref(false);

/** The diagnostics come worst first, and before the other warnings. */
const all = computed((): { message: string; diagnostic?: Diagnostic }[] => [
  ...props.state.diagnostics.map((diagnostic) => ({ message: diagnostic.message, diagnostic })),
  ...(props.state.outcome?.warnings ?? []).map((message) => ({ message })),
]);
const shown = computed(() =>
  expanded.value || props.state.error ? all.value : all.value.slice(0, SHOWN_AT_FIRST),
);

watch(
  () => props.state.files,
  () => {
    expanded.value = false;
  },
);
</script>

<template>
  <div v-if="all.length > 0 || state.error" class="messages">
    <p v-if="state.error" role="alert" class="message error"><MessageText :text="state.error" /></p>
    <!-- The report opens with this too, but here it must come before the messages that stand above the report. -->
    <p v-if="state.outcome?.noClusters" class="message verdict">{{ state.outcome.noClusters }}</p>
    <ul v-if="all.length > 0" aria-label="Warnings">
      <li
        v-for="({ message, diagnostic }, at) in shown"
        :key="message"
        class="message"
        :class="{ diagnostic }"
        :data-code="diagnostic?.code"
      >
        <p :id="`${id}-${at}`"><MessageText :text="message" /></p>
        <div v-if="diagnostic" class="choices">
          <button
            v-if="canRepair(diagnostic)"
            type="button"
            class="action"
            :aria-describedby="`${id}-${at}`"
            @click="emit('repair', diagnostic)"
          >
            Fix and run again
          </button>
          <a :href="withBase(`/troubleshooting.html#${diagnostic.code}`)" target="_blank" rel="noopener"
            >Why?</a
          >
        </div>
      </li>
    </ul>
    <button
      v-if="all.length > SHOWN_AT_FIRST && !state.error"
      type="button"
      class="more"
      :aria-expanded="expanded"
      @click="expanded = !expanded"
    >
      {{ expanded ? 'Show fewer warnings' : `Show all ${all.length} warnings` }}
    </button>
  </div>
</template>
