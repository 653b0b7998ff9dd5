<script setup lang="ts">
import { data } from './iris.data.js';
</script>

<template>
  <div class="iris-figure" v-html="data" />
</template>
