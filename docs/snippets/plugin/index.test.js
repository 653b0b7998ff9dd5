import { test } from 'node:test';
import { pluginChecks } from '@clustercert/conformance';
import plugin from './index.js';

for (const { name, run } of pluginChecks(plugin())) test(name, run);
