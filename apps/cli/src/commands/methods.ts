import { kernelInUse } from '@clustercert/kernels';
import { loadCatalog } from '../files/plugins.js';
import type { Flags } from '../flags/flags.js';
import type { Session } from '../terminal/session.js';
import { methodsText } from '../text/methods.js';

export async function methods(flags: Flags, session: Session): Promise<void> {
  const { entries } = await loadCatalog(flags.plugin, session);
  const kernel = kernelInUse();
  if (flags.format !== 'json') return session.print([methodsText(entries, kernel)]);
  const listed = entries.map(({ plugin, definition: { kind, name, description, options = {} } }) => ({
    kind,
    name,
    description,
    options,
    plugin,
  }));
  await session.print([JSON.stringify({ formatVersion: 1, methods: listed, kernel }, null, 2), '\n']);
}
