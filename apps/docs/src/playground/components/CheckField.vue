<script setup lang="ts">
import { FIELDS, type FieldName } from '../fields.js';

defineProps<{ name: FieldName }>();
/** An unticked box is undefined, since false would say that the user decided against it. */
const model = defineModel<boolean | undefined>({ default: undefined });
</script>

<template>
  <label class="check" :data-field="FIELDS[name].label">
    <input type="checkbox" :checked="model" @change="model = model ? undefined : true">
    {{ FIELDS[name].label }}
  </label>
</template>
