<script setup lang="ts">
import { LAYOUTS } from '@clustercert/io';
import type { SideRole } from '../../../../cli/src/job/settings.js';
import { FIELDS, type FieldName, FORMAT_FIELDS, fieldLabel } from '../fields.js';
import type { Format } from '../form.js';
import FieldGroup from './FieldGroup.vue';
import InputField from './InputField.vue';
import ListField from './ListField.vue';
import SelectField from './SelectField.vue';

const props = defineProps<{ title: string; file?: SideRole }>();
const format = defineModel<Format>({ required: true });

const label = (name: FieldName): string => fieldLabel(name, props.file);
const layouts = [[undefined, 'Detect'] as const, ...LAYOUTS.map((layout) => [layout, layout] as const)];
const names = Object.keys(FORMAT_FIELDS) as (keyof Format)[];
</script>

<template>
  <FieldGroup :title="title" :values="names.map((name) => format[name])">
    <ListField
      v-model="format.na"
      :label="label('na')"
      placeholder="NA, NaN, ? and the like"
      hint="These replace the usual marks. Write age=99 for a mark in one column."
    />
    <div class="pairs">
      <SelectField v-model="format.layout" :label="label('layout')" :choices="layouts" />
      <InputField v-model="format.sheet" :label="label('sheet')" placeholder="The first" />
      <InputField v-model="format.delimiter" :label="label('delimiter')" placeholder="Detect" />
      <SelectField v-model="format.decimal" :label="label('decimal')" :choices="FIELDS.decimal.choices" />
      <SelectField v-model="format.header" :label="label('header')" :choices="FIELDS.header.choices" />
      <InputField v-model="format.headerRows" :label="label('headerRows')" placeholder="Detect" numeric />
      <InputField v-model="format.skipRows" :label="label('skipRows')" placeholder="Detect" numeric />
      <InputField v-model="format.skipFooter" :label="label('skipFooter')" placeholder="Detect" numeric />
      <InputField v-model="format.encoding" :label="label('encoding')" placeholder="Detect" />
    </div>
  </FieldGroup>
</template>
