<script setup lang="ts">
import { FIELDS } from '../fields.js';
import { type Form, holdsTable } from '../form.js';
import FieldGroup from './FieldGroup.vue';
import InputField from './InputField.vue';
import MethodField from './MethodField.vue';

const form = defineModel<Form>({ required: true });
</script>

<template>
  <fieldset>
    <legend>Certainty</legend>
    <MethodField
      v-model="form.calibrate"
      name="calibrate"
      kind="calibrator"
      unset="None: the paper’s exponent of 1"
    />
    <FieldGroup
      title="More settings"
      :values="[
        form.scorer.name,
        form.ambiguousBelow,
        form.reduce.name,
        form.sample,
        form.sampleSize,
        form.seed,
      ]"
    >
      <MethodField v-model="form.scorer" name="scorer" kind="scorer" unset="Default: silhouette" />
      <InputField
        v-model="form.ambiguousBelow"
        :label="FIELDS.ambiguousBelow.label"
        placeholder="The 5% quantile"
        numeric
      />
      <MethodField v-if="holdsTable(form)" v-model="form.reduce" name="reduce" kind="reducer" unset="No" />
      <InputField v-model="form.sample" :label="FIELDS.sample.label" placeholder="All" numeric />
      <InputField v-model="form.sampleSize" :label="FIELDS.sampleSize.label" placeholder="Default" numeric />
      <InputField v-model="form.seed" :label="FIELDS.seed.label" placeholder="1" numeric />
    </FieldGroup>
  </fieldset>
</template>
