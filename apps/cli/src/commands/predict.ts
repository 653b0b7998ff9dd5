import { ClustercertError, loadModel, predict as predictRows, type Table } from '@clustercert/core';
import { rewordOptions } from '@clustercert/core/internal';
import type { ReadOptions } from '@clustercert/io';
import { openSideFile } from '../files/inputs.js';
import { readStored } from '../files/json.js';
import { readNewRows } from '../files/new-rows.js';
import { checkOutputs } from '../files/outputs.js';
import { loadCatalog } from '../files/plugins.js';
import { type Flags, readOptions, runOptions } from '../flags/flags.js';
import { runChecks } from '../job/checks.js';
import { asFlag } from '../job/command-line.js';
import { finishAssessment } from '../job/score.js';
import { readSide } from '../job/side-file.js';
import type { Session } from '../terminal/session.js';
import { deliverAssessment, titleOf } from './assessment-output.js';
import { noteDiagnostics } from './diagnosed.js';

interface PredictFlags extends Flags {
  readonly missing?: 'skip';
  readonly allowUnseen?: boolean;
}

const FIXED_BY_MODEL = ['columns', 'exclude', 'categorical', 'numeric', 'ordered', 'scale', 'dissimilarity'];

/** The libraries' advice is written for `score`, and may name flags that `predict` does not take. */
function redirectAdvice(error: unknown): never {
  if (!(error instanceof ClustercertError) || error.plugin) throw error;
  const fixed = new Set<string>();
  const message = rewordOptions(error.message, (name, value) => {
    const flag = asFlag(name, value);
    if (FIXED_BY_MODEL.includes(name) || (name === 'missing' && value !== undefined && value !== 'skip'))
      fixed.add(flag);
    return flag;
  });
  if (fixed.size === 0) throw error;
  const advice = `To use ${[...fixed].join(' or ')}, make the model again with score.`;
  throw new ClustercertError(error.code, `${message} ${advice}`);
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
  const [stored, read, run] = [model.toJSON(), readOptions(flags), runOptions(flags, session)];
  const truthFile = await openSideFile('truth', flags);
  const dataset = await readNewRows(path, stored, { ...read, ...run, keys: truthFile !== undefined }).catch(
    redirectAdvice,
  );
  const side = truthFile && (await readSide('truth', truthFile, dataset, flags, asFlag));
  const { missing, allowUnseen, ignore } = flags;
  const table = dataset.data as Table;
  const prediction = await predictRows(model, table, {
    ...run,
    truth: side?.labels ?? dataset.truth,
    missing,
    allowUnseen,
    warnings: [...dataset.warnings, ...(side?.warnings ?? [])],
  }).catch(redirectAdvice);

  const { dissimilarity } = model;
  const na = read.na ?? (stored.method.source as ReadOptions | undefined)?.na;
  const options = { ...read, na, marks: dataset.marks, dissimilarity, missing, ignore };
  const cells = dataset.input === 'table' && dissimilarity ? table : [];
  const findings = await runChecks(flags, (checks) => checks.diagnosePrediction(prediction, cells, options));
  noteDiagnostics(findings, flags, session);

  const result = await finishAssessment(prediction, findings, flags.explain, asFlag);
  const notes = [...dataset.decisions, ...(side?.decisions ?? [])];
  await deliverAssessment(
    result,
    { title: titleOf(path), catalog, notes, kept: dataset.kept },
    flags,
    session,
  );
}
