import type { Diagnostic, Progress } from '@clustercert/core';
import type { TableDescription } from '@clustercert/io';
import { computed, markRaw, onUnmounted, type Ref, ref, shallowReactive, toRaw } from 'vue';
import { type Files, sortFiles } from './files.js';
import { blankForm, type Form, holdsTable } from './form.js';
import { applyRepair } from './repair.js';
import { leftOutWarnings } from './roles.js';
import { fetchSample } from './sample-files.js';
import { type Sample, sampleForm } from './samples.js';
import { type Command, toCommand, toListing, toSettings } from './settings.js';
import { createClient, type Watch } from './worker/client.js';
import type { Outcome } from './worker/run.js';

export interface State {
  files?: Files;
  sample?: Sample;
  table?: TableDescription;
  /** The command whose result is shown, and which Run runs. */
  view: Command;
  /** Present while there is work in hand. */
  progress?: Progress;
  cancelled?: boolean;
  error?: string;
  outcome?: Outcome;
  /** They arrive before the outcome, and stay if the run is refused. */
  diagnostics: readonly Diagnostic[];
}

interface Playground {
  readonly state: Readonly<State>;
  readonly form: Ref<Form>;
  readonly command: Readonly<Ref<string>>;
  openFiles(files: readonly File[]): Promise<void>;
  openSample(sample: Sample): Promise<void>;
  /** Lists the columns afresh, if the way to read the file has changed. */
  refresh(): Promise<void>;
  run(): Promise<void>;
  /** Shows a command's result, and runs it unless that is up to date. */
  show(view: Command): Promise<void>;
  repair(diagnostic: Diagnostic): Promise<void>;
  cancel(): void;
}

export function usePlayground(): Playground {
  const client = createClient();
  const state = shallowReactive<State>({ view: 'score', diagnostics: [] });
  const form = ref(blankForm());
  const command = computed(() =>
    state.files ? toCommand(state.files.main, toSettings(form.value, state.view)) : '',
  );
  let outcomes: Partial<Record<Command, Outcome>> = {};
  /** How the file was read when its columns were last listed. */
  let listed: string | undefined;
  let current: AbortController | undefined;

  const listing = (): string => JSON.stringify(toListing(form.value));
  const present = (outcome?: Outcome): void => {
    Object.assign(state, { outcome, diagnostics: outcome?.diagnostics ?? [] });
  };

  /** New work replaces any that is in hand. */
  async function attempt(work: (watch: Watch) => Promise<void>): Promise<void> {
    current?.abort();
    current = new AbortController();
    const { signal } = current;
    const progress = { stage: 'Starting', done: 0, total: 0 };
    Object.assign(state, { progress, error: undefined, cancelled: false });
    try {
      await work({ signal, onNews: (news) => Object.assign(state, news) });
    } catch (error) {
      if (!signal.aborted) Object.assign(state, { error: (error as Error).message, outcome: undefined });
    }
    if (!signal.aborted) state.progress = undefined;
  }

  async function list(watch: Watch): Promise<void> {
    const { files } = state;
    const asked = listing();
    if (!files || asked === listed) return;
    listed = undefined;
    const options = toListing(toRaw(form.value));
    state.table = holdsTable(form.value)
      ? await client.ask({ job: 'listColumns', files, options }, watch)
      : undefined;
    form.value.columns.found = markRaw(state.table?.columns ?? []);
    listed = asked;
  }

  async function run(watch: Watch): Promise<void> {
    const { files, view } = state;
    if (!files) return;
    state.diagnostics = [];
    await list(watch);
    const options = toSettings(toRaw(form.value), view);
    const leftOut = leftOutWarnings(form.value.columns);
    const outcome = await client.ask({ job: 'runCommand', files, options }, watch);
    outcomes[view] = { ...outcome, warnings: [...leftOut, ...outcome.warnings] };
    present(outcomes[view]);
  }

  function open(files: Files, sample?: Sample): void {
    Object.assign(state, { files, sample, table: undefined, view: 'score' });
    form.value = sample ? sampleForm(sample) : blankForm();
    [outcomes, listed] = [{}, undefined];
    present(undefined);
  }

  onUnmounted(client.close);
  return {
    state,
    form,
    command,
    openFiles: (chosen) =>
      attempt(async (watch) => {
        open(sortFiles(chosen, state.files));
        await list(watch);
      }),
    openSample: (sample) =>
      attempt(async (watch) => {
        const main = await fetchSample(sample, watch.signal);
        watch.signal.throwIfAborted();
        open({ main, companions: [] }, sample);
        await run(watch);
      }),
    refresh: async () => (listing() === listed ? undefined : attempt(list)),
    run: () => attempt(run),
    show: (view) =>
      attempt(async (watch) => {
        state.view = view;
        present(outcomes[view]);
        if (state.outcome?.command !== command.value) await run(watch);
      }),
    repair(diagnostic) {
      applyRepair(form.value, diagnostic);
      return attempt(run);
    },
    cancel() {
      current?.abort();
      Object.assign(state, { progress: undefined, cancelled: true });
    },
  };
}
