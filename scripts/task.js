// Usage: node scripts/task.js setup|build|typecheck [FILTER…], where a filter is turbo's, such as ./apps/cli.
import { install, turbo } from './steps.js';

const [task, ...filters] = process.argv.slice(2);
if (task === 'setup') install();
turbo(task === 'typecheck' ? task : 'build', filters);
