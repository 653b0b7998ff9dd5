import { loadModel, predict as predictRows, type Table } from '@clustercert/core';
import { readSideFile } from '../files/inputs.js';
import { readStored } from '../files/json.js';
import { readNewRows } from '../files/new-rows.js';
import { checkOutputs } from '../files/outputs.js';
import { loadCatalog } from '../files/plugins.js';
import { type Flags, readOptions, runOptions } from '../flags/flags.js';
import type { Session } from '../terminal/session.js';
import { deliverAssessment, titleOf } from './assessment-output.js';

interface PredictFlags extends Flags {
  readonly missing?: 'skip';
  readonly allowUnseen?: boolean;
}

export async function predict(
  modelPath: string,
  path: string,
  flags: PredictFlags,
  session: Session,
): Promise<void> {
  checkOutputs(flags, [modelPath, path]);
  const catalog = await loadCatalog(flags.plugin, session);
  const model = loadModel(await readStored(modelPath, 'model'), catalog);
  const run = runOptions(flags, session);
  const dataset = await readNewRows(path, model.toJSON(), {
    ...readOptions(flags),
    ...run,
    keys: flags.truthFile !== undefined,
  });
  const side = await readSideFile('truth', flags, dataset);
  const result = await predictRows(model, dataset.data as Table, {
    ...run,
    truth: side?.labels ?? dataset.truth,
    missing: flags.missing,
    allowUnseen: flags.allowUnseen,
    warnings: [...dataset.warnings, ...(side?.warnings ?? [])],
  });
  await deliverAssessment(
    result,
    { title: titleOf(path), catalog, notes: [...dataset.decisions, ...(side?.decisions ?? [])] },
    flags,
    session,
  );
}
