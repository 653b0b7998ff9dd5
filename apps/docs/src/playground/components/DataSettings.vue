<script setup lang="ts">
import { counted } from '@clustercert/core';
import { computed } from 'vue';
import { FIELDS } from '../fields.js';
import { type Form, holdsTable } from '../form.js';
import { SAMPLE_URLS } from '../sample-files.js';
import type { State } from '../use-playground.js';
import CheckField from './CheckField.vue';
import ColumnRoles from './ColumnRoles.vue';
import FieldGroup from './FieldGroup.vue';
import FormatFields from './FormatFields.vue';
import InputField from './InputField.vue';
import ListField from './ListField.vue';
import ScalesField from './ScalesField.vue';
import SelectField from './SelectField.vue';

const props = defineProps<{ state: State }>();
const form = defineModel<Form>({ required: true });

const name = computed(() => props.state.files?.main.name ?? '');
const reading = computed(() => form.value.reading);
const isAnnData = computed(
  () => /\.h5(?:ad)?(?:\.gz)?$/i.test(name.value) || reading.value.layout === 'h5ad',
);
const matrices = computed(() => {
  const names = props.state.table?.matrices;
  return (
    names && [[undefined, 'Default: X_pca, or else X'] as const, ...names.map((one) => [one, one] as const)]
  );
});
</script>

<template>
  <fieldset>
    <legend>Data</legend>
    <div>
      <p class="file-name">
        <a v-if="state.sample" :href="SAMPLE_URLS[state.sample.name]" :download="name">{{ name }}</a>
        <b v-else>{{ name }}</b>
        <span v-if="state.table">
          {{ counted(state.table.size, 'row') }}, {{ counted(state.table.columns.length, 'column') }}
        </span>
      </p>
      <p v-if="state.sample" class="hint">{{ state.sample.credit }}</p>
      <p v-if="state.table?.decisions.length" class="hint">
        Read with {{ state.table.decisions.join('; ') }}
      </p>
    </div>
    <SelectField v-if="matrices" v-model="reading.matrix" :label="FIELDS.matrix.label" :choices="matrices" />
    <!-- A file whose default matrix cannot be read gives no list. -->
    <InputField
      v-else-if="isAnnData"
      v-model="reading.matrix"
      :label="FIELDS.matrix.label"
      placeholder="X_pca, or else X"
      hint="X, raw, a layer, or an embedding such as X_scVI"
    />
    <ColumnRoles v-if="form.columns.found.length > 0" v-model="form" />
    <FieldGroup
      title="Shape and contents"
      :values="[reading.input, reading.transpose, reading.columns, reading.ordered, reading.exactText]"
    >
      <SelectField v-model="reading.input" :label="FIELDS.input.label" :choices="FIELDS.input.choices" />
      <template v-if="holdsTable(form)">
        <CheckField v-model="reading.transpose" name="transpose" />
        <p class="hint">
          If each individual has several rows, give three columns the roles <i>Id</i>,
          <i>Variable names</i> and
          <i>Values</i>.
        </p>
        <ListField
          v-model="reading.columns"
          :label="FIELDS.columns.label"
          placeholder="For example, PC1:PC20, gene_*"
        />
        <ScalesField v-model="reading.ordered" />
      </template>
      <CheckField v-model="reading.exactText" name="exactText" />
    </FieldGroup>
    <FormatFields v-model="form.reading" title="Missing marks and file format" />
  </fieldset>
</template>
