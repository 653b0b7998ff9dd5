<script setup lang="ts">
import { nextTick, onMounted, ref, watch } from 'vue';
import DataSettings from './components/DataSettings.vue';
import MethodSettings from './components/MethodSettings.vue';
import ResultPanel from './components/ResultPanel.vue';
import SourcePicker from './components/SourcePicker.vue';
import { SAMPLES } from './samples.js';
import { usePlayground } from './use-playground.js';
import './styles/page.css';
import './styles/sources.css';
import './styles/settings.css';
import './styles/result.css';
import './styles/run-bar.css';

const { state, form, command, openFile, openSample, reread, run, cancel } = usePlayground();
const panel = ref<InstanceType<typeof ResultPanel>>();

onMounted(() => {
  const sample = SAMPLES.find(({ name }) => name === new URLSearchParams(location.search).get('sample'));
  if (sample) openSample(sample);
});

// On a narrow screen the result lies below the settings, out of sight.
watch(
  () => state.outcome ?? state.error,
  async (news) => {
    await nextTick();
    const element: HTMLElement | undefined = panel.value?.$el;
    if (news && element && element.getBoundingClientRect().top > innerHeight / 2) element.scrollIntoView();
  },
);
</script>

<template>
  <main class="playground" :class="{ working: state.file }">
    <div class="opening">
      <header><slot /></header>
      <SourcePicker :current="state.sample" :compact="!!state.file" @file="openFile" @sample="openSample" />
    </div>
    <form v-if="state.file" class="workspace" novalidate @submit.prevent="run">
      <div class="settings">
        <DataSettings v-model="form" :state="state" @reread="reread" />
        <MethodSettings v-model="form" />
      </div>
      <ResultPanel ref="panel" :state="state" :command="command" @cancel="cancel" />
    </form>
    <p v-else-if="state.error" role="alert" class="error"><b>error:</b> {{ state.error }}</p>
  </main>
</template>
