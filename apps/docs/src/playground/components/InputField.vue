<script setup lang="ts" generic="Value">
import FieldRow from './FieldRow.vue';

const props = defineProps<{ label: string; numeric?: boolean; placeholder?: string }>();
/** Undefined while the box is empty. Ranges are left to the library, whose messages give the repair. */
const model = defineModel<Value>();

function update(event: Event): void {
  const { value } = event.target as HTMLInputElement;
  model.value = value === '' ? undefined : ((props.numeric ? Number(value) : value) as Value);
}
</script>

<template>
  <FieldRow v-slot="{ id, describedBy }" :label="label">
    <input
      :id="id"
      :type="numeric ? 'number' : 'text'"
      :value="model"
      :placeholder="placeholder"
      :aria-describedby="describedBy"
      step="any"
      autocapitalize="off"
      spellcheck="false"
      @change="update"
    >
  </FieldRow>
</template>
