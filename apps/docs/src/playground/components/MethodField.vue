<script setup lang="ts">
import type { MethodKind, OptionDeclaration, OptionValue } from '@clustercert/core';
import { computed } from 'vue';
import { FIELDS, type FieldName, optionLabel } from '../fields.js';
import type { MethodChoice } from '../form.js';
import { data as methods } from '../methods.data.js';
import FieldGroup from './FieldGroup.vue';
import InputField from './InputField.vue';
import SelectField from './SelectField.vue';

type Choices = [OptionValue | undefined, string][];

/** `unset` says what happens when no method is chosen. */
const props = defineProps<{ kind: MethodKind; name: FieldName; unset: string }>();
const model = defineModel<MethodChoice>({ required: true });

const offered = methods.filter(({ kind }) => kind === props.kind);
const names: [string | undefined, string][] = [
  [undefined, props.unset],
  ...offered.map(({ name }): [string, string] => [name, name]),
];
const method = computed(() => offered.find(({ name }) => name === model.value.name));
const options = computed(() => Object.entries(method.value?.options ?? {}));

function choicesOf(option: OptionDeclaration): Choices {
  const values = option.type === 'choice' ? option.choices : [true, false];
  const unset = option.default === undefined ? 'Default' : `Default: ${option.default}`;
  return [[undefined, unset], ...values.map((value): Choices[number] => [value, String(value)])];
}
</script>

<template>
  <SelectField
    :model-value="model.name"
    :label="FIELDS[name].label"
    :choices="names"
    :hint="method?.description"
    @update:model-value="model = { name: $event, options: {} }"
  />
  <FieldGroup
    v-if="method && options.length > 0"
    :key="method.name"
    class="options"
    :title="`Options of ${method.name}`"
    :values="Object.values(model.options)"
    :open="options.some(([, option]) => option.required) || undefined"
  >
    <template v-for="[ key, option ] in options" :key="key">
      <SelectField
        v-if="option.type === 'choice' || option.type === 'boolean'"
        v-model="model.options[key]"
        :label="optionLabel(key)"
        :hint="option.description"
        :choices="choicesOf(option)"
      />
      <InputField
        v-else
        v-model="model.options[key]"
        :label="optionLabel(key)"
        :hint="option.description"
        :numeric="option.type === 'number' || option.type === 'integer'"
        :placeholder="option.default?.toString()"
      />
    </template>
  </FieldGroup>
</template>
