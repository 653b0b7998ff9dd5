<script setup lang="ts">
import { counted } from '@clustercert/core';
import { LAYOUTS } from '@clustercert/io';
import type { Form } from '../form.js';
import { SAMPLE_URLS } from '../sample-files.js';
import type { State } from '../use-playground.js';
import ColumnRoles from './ColumnRoles.vue';
import InputField from './InputField.vue';
import SelectField from './SelectField.vue';

defineProps<{ state: State }>();
const emit = defineEmits<{ reread: [] }>();
const form = defineModel<Form>({ required: true });

const GUESS = [undefined, 'Guess'] as const;
const inputs = [
  [undefined, 'A table, with a row for each individual'],
  ['distances', 'Distances between individuals'],
  ['similarities', 'Similarities between individuals'],
  ['allocations', 'A sampler’s allocations, a sweep a line'],
  ['table', 'A table, even if it looks like distances'],
] as const;
const layouts = [GUESS, ...LAYOUTS.map((layout) => [layout, layout] as const)];
const decimals = [GUESS, ['.', 'Point'], [',', 'Comma']] as const;
const headers = [GUESS, [true, 'Names'], [false, 'Data']] as const;
</script>

<template>
  <fieldset>
    <legend>Data</legend>
    <div>
      <p class="file-name">
        <a v-if="state.sample" :href="SAMPLE_URLS[state.sample.name]" :download="state.file?.name">{{
          state.file?.name
        }}</a>
        <b v-else>{{ state.file?.name }}</b>
        <span v-if="state.table">
          {{ counted(state.table.size, 'row') }}, {{ counted(state.table.columns.length, 'column') }}
        </span>
      </p>
      <p v-if="state.sample" class="hint">{{ state.sample.credit }}</p>
      <p v-if="state.table?.decisions.length" class="hint">
        Read with: {{ state.table.decisions.join('; ') }}
      </p>
    </div>
    <SelectField
      v-model="form.reading.input"
      label="The file holds"
      flag="--input"
      :choices="inputs"
      @change="emit('reread')"
    />
    <ColumnRoles v-if="form.columns.length > 0" :columns="form.columns" />
    <details @change="emit('reread')">
      <summary>Was it read wrongly?</summary>
      <div class="pairs">
        <InputField v-model="form.reading.delimiter" label="Delimiter" placeholder="Guess" />
        <SelectField v-model="form.reading.decimal" label="Decimal mark" :choices="decimals" />
        <SelectField v-model="form.reading.header" label="The header row is" :choices="headers" />
        <InputField v-model="form.reading.encoding" label="Encoding" placeholder="Guess" />
        <InputField v-model="form.reading.skipRows" label="Skip rows" placeholder="Guess" numeric />
        <InputField v-model="form.reading.skipFooter" label="Skip footer" placeholder="Guess" numeric />
        <SelectField v-model="form.reading.layout" label="Layout" :choices="layouts" />
        <InputField v-model="form.reading.sheet" label="Sheet" placeholder="The first" />
      </div>
    </details>
  </fieldset>
</template>
