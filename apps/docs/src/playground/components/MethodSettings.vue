<script setup lang="ts">
import { computed } from 'vue';
import { columnWith, type Form, holdsPairs, holdsTable } from '../form.js';
import InputField from './InputField.vue';
import MethodField from './MethodField.vue';
import SelectField from './SelectField.vue';

const form = defineModel<Form>({ required: true });
const labels = computed(() => columnWith(form.value.columns, 'labels'));

const missing = [
  [undefined, 'Keep them, if the distance can'],
  ['skip', 'Skip incomplete rows'],
  ['level', 'Make a blank one more category'],
] as const;
const tunings = [
  [undefined, 'Default: 1'],
  ['targetRate', 'Tune to a target rate'],
  ['stability', 'Calibrate on stability'],
  ['labels', 'Calibrate on the true groups'],
  ['exponent', 'Set a value'],
] as const;
</script>

<template>
  <fieldset v-if="!holdsPairs(form)">
    <legend>Distances</legend>
    <MethodField
      v-model="form.distance"
      kind="dissimilarity"
      label="Distance"
      flag="--distance"
      unset="Default: to suit the columns"
    />
    <template v-if="holdsTable(form)">
      <SelectField v-model="form.missing" label="Missing cells" flag="--missing" :choices="missing" />
      <div class="field-name">
        <label><input v-model="form.scale" type="checkbox"> Standardise numeric columns</label>
        <code>--scale</code>
      </div>
    </template>
  </fieldset>
  <fieldset>
    <legend>Clusters</legend>
    <template v-if="labels">
      <p class="hint">
        They are given by the column <b>{{ labels.name }}</b>. Change its role to find new ones.
      </p>
      <InputField
        v-model="form.noise"
        label="Label of rows in no cluster"
        flag="--noise"
        placeholder="None"
      />
    </template>
    <template v-else>
      <InputField v-model="form.k" label="Number of clusters" flag="-k" numeric />
      <MethodField
        v-model="form.partitioner"
        kind="partitioner"
        label="Partitioner"
        flag="--partitioner"
        unset="Default: pam"
      />
    </template>
  </fieldset>
  <fieldset>
    <legend>Certainty</legend>
    <MethodField
      v-model="form.scorer"
      kind="scorer"
      label="Scorer"
      flag="--scorer"
      unset="Default: silhouette"
    />
    <SelectField v-model="form.tuning" label="Exponent" :choices="tunings" />
    <InputField
      v-if="form.tuning === 'exponent'"
      v-model="form.exponent"
      label="Value"
      flag="--exponent"
      numeric
    />
    <InputField
      v-if="form.tuning === 'targetRate'"
      v-model="form.targetRate"
      label="Target rate"
      flag="--target-rate"
      numeric
    />
    <details>
      <summary>More settings</summary>
      <div class="stack">
        <InputField
          v-model="form.ambiguousBelow"
          label="Ambiguous below"
          flag="--ambiguous-below"
          placeholder="The 5% quantile"
          numeric
        />
        <MethodField
          v-if="holdsTable(form)"
          v-model="form.reduce"
          kind="reducer"
          label="Project first"
          flag="--reduce"
          unset="No"
        />
        <InputField
          v-model="form.sample"
          label="Rows sampled per cluster"
          flag="--sample"
          placeholder="All"
          numeric
        />
        <InputField v-model="form.seed" label="Seed" flag="--seed" placeholder="1" numeric />
      </div>
    </details>
  </fieldset>
</template>
