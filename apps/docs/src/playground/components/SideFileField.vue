<script setup lang="ts">
import { computed, nextTick, ref } from 'vue';
import type { SideRole } from '../../../../cli/src/job/settings.js';
import { FIELDS, fieldLabel } from '../fields.js';
import type { Form } from '../form.js';
import { vacateRole } from '../roles.js';
import FormatFields from './FormatFields.vue';
import InputField from './InputField.vue';

const props = defineProps<{ holds: SideRole }>();
const form = defineModel<Form>({ required: true });
const { label } = FIELDS[`${props.holds}File`];
const side = computed(() => form.value.sides[props.holds]);
const picker = ref<HTMLInputElement>();

function choose(event: Event): void {
  const input = event.target as HTMLInputElement;
  const file = input.files?.[0];
  if (!file) return;
  vacateRole(form.value.columns, props.holds);
  form.value.sides[props.holds] = { file, format: {} };
  input.value = '';
}

async function remove(): Promise<void> {
  form.value.sides[props.holds] = undefined;
  await nextTick();
  picker.value?.focus();
}
</script>

<template>
  <div class="side-file" :data-field="label">
    <span>{{ label }}</span>
    <label class="pick">
      <input ref="picker" type="file" class="visually-hidden" :aria-label="label" @change="choose">
      {{ side?.file.name ?? 'Choose…' }}
    </label>
    <button v-if="side" type="button" class="remove" :aria-label="`Remove ${side.file.name}`" @click="remove">
      ×
    </button>
  </div>
  <div v-if="side" class="options stack">
    <InputField v-model="side.column" :label="fieldLabel('column', holds)" placeholder="Detect" />
    <FormatFields v-model="side.format" :title="`How ${side.file.name} is read`" :file="holds" />
  </div>
</template>
