<script setup lang="ts">
import { splitList } from '../../../../cli/src/job/command-line.js';
import { listText } from '../wording.js';
import InputField from './InputField.vue';

defineProps<{ label: string }>();
const model = defineModel<readonly string[]>();

function update(text: string | undefined): void {
  model.value = text?.trim() ? splitList(text) : undefined;
}
</script>

<template>
  <InputField :label="label" :model-value="model && listText(model)" @update:model-value="update" />
</template>
