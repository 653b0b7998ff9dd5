<script setup lang="ts">
import type { Sample } from '../samples.js';
import { data } from '../thumbnails.data.js';

const COLORS = ['#1f7fc1', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9'];

const props = defineProps<{ name: Sample['name'] }>();
// Ambiguous rows are drawn last, so that their rings lie on top.
const dots = data[props.name].toSorted((a, b) => Number(a[3]) - Number(b[3]));
</script>

<template>
  <svg class="thumbnail" viewBox="-8 -8 256 116" aria-hidden="true">
    <circle
      v-for="([ x, y, cluster, ambiguous ], at) in dots"
      :key="at"
      :cx="2.4 * x"
      :cy="100 - y"
      :r="ambiguous ? 3 : 2.2"
      :fill="COLORS[cluster]"
      :class="{ ambiguous }"
    />
  </svg>
</template>
