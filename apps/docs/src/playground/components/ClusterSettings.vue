<script setup lang="ts">
import { computed } from 'vue';
import { FIELDS } from '../fields.js';
import { type Form, labelsSource } from '../form.js';
import InputField from './InputField.vue';
import MethodField from './MethodField.vue';
import SideFileField from './SideFileField.vue';

const form = defineModel<Form>({ required: true });
const source = computed(() => labelsSource(form.value));
</script>

<template>
  <fieldset>
    <legend>Clusters</legend>
    <template v-if="source === undefined">
      <InputField
        v-model="form.k"
        :label="FIELDS.k.label"
        placeholder="auto"
        hint="A number, auto, or a range such as 2:10"
      />
      <MethodField v-model="form.partitioner" name="partitioner" kind="partitioner" unset="Default: pam" />
    </template>
    <template v-else>
      <p class="hint">
        The clusters come from <b>{{ source }}</b>. To find new ones,
        {{ form.sides.labels ? 'remove that file' : 'change its role' }}.
      </p>
      <InputField
        v-model="form.noise"
        :label="FIELDS.noise.label"
        placeholder="The label of rows in no cluster"
      />
    </template>
    <SideFileField v-model="form" holds="labels" />
    <SideFileField v-model="form" holds="truth" />
  </fieldset>
</template>
