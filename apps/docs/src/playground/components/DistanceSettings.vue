<script setup lang="ts">
import { FIELDS } from '../fields.js';
import { type Form, holdsPairs, holdsTable } from '../form.js';
import CheckField from './CheckField.vue';
import MethodField from './MethodField.vue';
import SelectField from './SelectField.vue';

const form = defineModel<Form>({ required: true });
</script>

<template>
  <fieldset>
    <legend>Distances</legend>
    <MethodField
      v-if="!holdsPairs(form)"
      v-model="form.dissimilarity"
      name="dissimilarity"
      kind="dissimilarity"
      unset="Choose to suit the columns"
    />
    <SelectField v-model="form.missing" :label="FIELDS.missing.label" :choices="FIELDS.missing.choices" />
    <CheckField v-if="holdsTable(form)" v-model="form.scale" name="scale" />
  </fieldset>
</template>
