import { pluginChecks } from '@clustercert/conformance';
import { test } from 'vitest';
import series from '../src/index.js';

for (const { name, run } of pluginChecks(series())) test(name, run);
