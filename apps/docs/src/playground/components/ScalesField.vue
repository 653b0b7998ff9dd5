<script setup lang="ts">
import { splitList } from '../../../../cli/src/job/command-line.js';
import { FIELDS } from '../fields.js';
import { listText } from '../wording.js';
import FieldRow from './FieldRow.vue';

const model = defineModel<string[][]>();

function update(event: Event): void {
  const lines = (event.target as HTMLTextAreaElement).value.split('\n').filter((line) => line.trim() !== '');
  model.value = lines.length > 0 ? lines.map((line) => splitList(line)) : undefined;
}
</script>

<template>
  <FieldRow
    v-slot="{ id, describedBy }"
    :label="FIELDS.ordered.label"
    hint="Write one scale per line, from lowest to highest. Columns that hold only its answers become ranks."
  >
    <textarea
      :id="id"
      :value="model?.map(listText).join('\n')"
      :aria-describedby="describedBy"
      rows="2"
      placeholder="Never, Sometimes, Often"
      spellcheck="false"
      @change="update"
    />
  </FieldRow>
</template>
