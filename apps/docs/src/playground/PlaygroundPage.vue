<script setup lang="ts">
import { nextTick, onMounted, ref, watch } from 'vue';
import CertaintySettings from './components/CertaintySettings.vue';
import ClusterSettings from './components/ClusterSettings.vue';
import DataSettings from './components/DataSettings.vue';
import DistanceSettings from './components/DistanceSettings.vue';
import ResultPanel from './components/ResultPanel.vue';
import RunBar from './components/RunBar.vue';
import SourcePicker from './components/SourcePicker.vue';
import { SAMPLES } from './samples.js';
import { usePlayground } from './use-playground.js';
import './styles/page.css';
import './styles/sources.css';
import './styles/settings.css';
import './styles/columns.css';
import './styles/result.css';
import './styles/messages.css';
import './styles/run-bar.css';

const { state, form, command, openFiles, openSample, refresh, run, show, repair, cancel } = usePlayground();
const panel = ref<InstanceType<typeof ResultPanel>>();

onMounted(() => {
  const sample = SAMPLES.find(({ name }) => name === new URLSearchParams(location.search).get('sample'));
  if (sample) openSample(sample);
});

// The answer may be out of sight: below the settings or some diagnostics, or above a report that was scrolled.
watch(
  () => state.error ?? state.outcome,
  async (news) => {
    await nextTick();
    const element: HTMLElement | undefined = panel.value?.$el;
    const top = element?.getBoundingClientRect().top ?? 0;
    if (news && (top < 0 || top > innerHeight / 3 || state.diagnostics.length > 0)) element?.scrollIntoView();
  },
);
</script>

<template>
  <main class="playground" :class="{ working: state.files }">
    <div class="opening">
      <header><slot /></header>
      <SourcePicker
        :current="state.sample"
        :compact="!!state.files"
        @files="openFiles"
        @sample="openSample"
      />
    </div>
    <form v-if="state.files" class="workspace" novalidate @submit.prevent="run">
      <div id="settings" class="settings" @change="refresh">
        <DataSettings v-model="form" :state="state" />
        <ClusterSettings v-model="form" />
        <DistanceSettings v-model="form" />
        <CertaintySettings v-model="form" />
      </div>
      <div class="output">
        <RunBar :state="state" :command="command" @cancel="cancel" />
        <ResultPanel ref="panel" :state="state" :command="command" @show="show" @repair="repair" />
      </div>
    </form>
    <p v-else-if="state.error" role="alert" class="message error">{{ state.error }}</p>
  </main>
</template>
