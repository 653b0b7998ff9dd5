<script setup lang="ts">
import { computed, ref } from 'vue';
import { FIELDS } from '../fields.js';
import type { Form } from '../form.js';
import { assignRole, ROLES, type Role, roleOf } from '../roles.js';
import MessageText from './MessageText.vue';

const GROUPS: Record<string, Role[]> = {
  'Used in the distance': ['feature', 'category'],
  'Not used in the distance': ['labels', 'truth', 'id', 'excluded', 'counts', 'weights'],
  'In a long table': ['variables', 'values'],
};
const MOST_LISTED = 100;

const form = defineModel<Form>({ required: true });
const search = ref('');
const searchable = computed(() => form.value.columns.found.length > MOST_LISTED);
const matching = computed(() => {
  const wanted = searchable.value ? search.value.toLowerCase() : '';
  return form.value.columns.found.filter(({ name }) => name.toLowerCase().includes(wanted));
});
const listed = computed(() =>
  matching.value
    .slice(0, MOST_LISTED)
    .map((column) => ({ ...column, role: roleOf(form.value.columns, column) })),
);

function choose(name: string, event: Event): void {
  const role = (event.target as HTMLSelectElement).value as Role;
  assignRole(form.value.columns, name, role);
  if (role === 'labels' || role === 'truth') form.value.sides[role] = undefined;
}
</script>

<template>
  <div class="field" :data-field="FIELDS.role.label">
    <div class="column-heads"><span>Column</span><span>{{ FIELDS.role.label }}</span></div>
    <input
      v-if="searchable"
      v-model="search"
      type="search"
      aria-label="Find a column"
      placeholder="Find a column"
      @keydown.enter.prevent
    >
    <ul class="columns" aria-label="Columns">
      <li v-for="({ name, kind, role, problem }, at) in listed" :key="at" :class="role">
        <span class="column-name">{{ name || '(no name)' }} <small>{{ kind }}</small></span>
        <select :aria-label="`${FIELDS.role.label} of ${name}`" :value="role" @change="choose(name, $event)">
          <optgroup v-for="(roles, group) in GROUPS" :key="group" :label="group">
            <option v-for="one in roles" :key="one" :value="one">{{ ROLES[one] }}</option>
          </optgroup>
        </select>
        <p v-if="problem && role === 'excluded'" class="hint"><MessageText :text="problem" /></p>
      </li>
    </ul>
    <p v-if="matching.length > MOST_LISTED" class="hint">
      There are {{ matching.length - MOST_LISTED }} more, which you can find by name.
    </p>
  </div>
</template>
