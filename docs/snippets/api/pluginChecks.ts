import { pluginChecks } from '@clustercert/conformance';
import scorers from '@clustercert/scorers/plugin';

// Under a test runner, call test(name, run) for each check.
for (const { run } of pluginChecks(scorers())) await run();
