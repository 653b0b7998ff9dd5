<script setup lang="ts">
import { computed, ref } from 'vue';
import { assignRole, type ColumnChoice, type Role } from '../form.js';

const ROLES: Record<Role, string> = {
  feature: 'Feature',
  category: 'As categories',
  truth: 'True group',
  labels: 'Given cluster',
  id: 'Id',
  excluded: 'Leave out',
};
const MOST_LISTED = 100;

const props = defineProps<{ columns: ColumnChoice[] }>();
const search = ref('');
const matching = computed(() =>
  props.columns.filter(({ name }) => name.toLowerCase().includes(search.value.toLowerCase())),
);

function choose(column: ColumnChoice, event: Event): void {
  assignRole(props.columns, column, (event.target as HTMLSelectElement).value as Role);
}
</script>

<template>
  <div class="field-name roles">Roles <code>--id --labels --truth --exclude</code></div>
  <input
    v-if="columns.length > MOST_LISTED"
    v-model="search"
    type="search"
    aria-label="Find a column"
    placeholder="Find a column"
  >
  <ul class="columns" aria-label="Columns">
    <li v-for="(column, at) in matching.slice(0, MOST_LISTED)" :key="at" :class="column.chosen">
      <span class="column-name">{{ column.name }} <small>{{ column.kind }}</small></span>
      <select :aria-label="`Role of ${column.name}`" :value="column.chosen" @change="choose(column, $event)">
        <option v-for="(text, role) in ROLES" :key="role" :value="role">{{ text }}</option>
      </select>
      <p v-if="column.problem && column.chosen === 'excluded'" class="hint">{{ column.problem }}</p>
    </li>
  </ul>
  <p v-if="matching.length > MOST_LISTED" class="hint">
    And {{ matching.length - MOST_LISTED }} more, which you can find by name.
  </p>
</template>
