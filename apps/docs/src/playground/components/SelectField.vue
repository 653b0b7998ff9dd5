<script setup lang="ts" generic="Value">
import FieldRow from './FieldRow.vue';

const props = defineProps<{
  label: string;
  choices: readonly (readonly [value: Value | undefined, text: string])[];
}>();
const model = defineModel<Value>();

function choose(event: Event): void {
  model.value = props.choices[(event.target as HTMLSelectElement).selectedIndex][0];
}
</script>

<template>
  <FieldRow v-slot="{ id, describedBy }" :label="label">
    <select :id="id" :aria-describedby="describedBy" @change="choose">
      <option v-for="[ value, text ] in choices" :key="text" :selected="value === model">{{ text }}</option>
    </select>
  </FieldRow>
</template>
