import type { Progress } from '@clustercert/core';
import type { TableDescription } from '@clustercert/io';
import { computed, onUnmounted, type Ref, ref, shallowReactive } from 'vue';
import { blankForm, type Form, holdsTable, type Role, withRoles } from './form.js';
import { fetchSample } from './sample-files.js';
import type { Sample } from './samples.js';
import { toCommand, toSettings } from './settings.js';
import { createClient, type Watch } from './worker/client.js';
import type { Outcome } from './worker/jobs.js';

export interface State {
  file?: File;
  sample?: Sample;
  table?: TableDescription;
  /** Present while there is work in hand. */
  progress?: Progress;
  cancelled?: boolean;
  error?: string;
  outcome?: Outcome;
}

interface Playground {
  readonly state: Readonly<State>;
  readonly form: Ref<Form>;
  readonly command: Readonly<Ref<string>>;
  openFile(file: File): Promise<void>;
  openSample(sample: Sample): Promise<void>;
  /** Lists the columns afresh, once the way to read the file has changed. */
  reread(): Promise<void>;
  run(): Promise<void>;
  cancel(): void;
}

export function usePlayground(): Playground {
  const client = createClient();
  const state = shallowReactive<State>({});
  const form = ref(blankForm());
  /** The roles that differ from the reader's guesses. They outlast a reading that fails or is cut short. */
  let roles = new Map<string, Role>();
  let current: AbortController | undefined;

  /** New work replaces any that is in hand. */
  async function attempt(work: (watch: Watch) => Promise<void>): Promise<void> {
    current?.abort();
    current = new AbortController();
    const { signal } = current;
    Object.assign(state, {
      progress: { stage: 'Starting', done: 0, total: 0 },
      error: undefined,
      cancelled: false,
    });
    try {
      await work({ signal, onProgress: (progress) => Object.assign(state, { progress }) });
    } catch (error) {
      if (!signal.aborted) Object.assign(state, { error: (error as Error).message, outcome: undefined });
    }
    if (!signal.aborted) state.progress = undefined;
  }

  async function describe(watch: Watch): Promise<void> {
    for (const { name, role, chosen } of form.value.columns) {
      if (chosen === role) roles.delete(name);
      else roles.set(name, chosen);
    }
    state.table = undefined;
    form.value.columns = [];
    if (!state.file || !holdsTable(form.value)) return;
    state.table = await client.ask(
      { job: 'describe', file: state.file, options: { ...form.value.reading } },
      watch,
    );
    form.value.columns = withRoles(state.table, roles);
  }

  async function score(watch: Watch): Promise<void> {
    if (!state.file) return;
    state.outcome = await client.ask(
      { job: 'score', file: state.file, options: toSettings(form.value) },
      watch,
    );
  }

  function open(file: File, sample: Sample | undefined, watch: Watch): Promise<void> {
    watch.signal.throwIfAborted();
    Object.assign(state, { file, sample, outcome: undefined });
    form.value = { ...blankForm(), ...structuredClone(sample?.form) };
    roles = new Map(Object.entries(sample?.roles ?? {}));
    return describe(watch);
  }

  onUnmounted(client.close);
  return {
    state,
    form,
    command: computed(() => toCommand(state.file?.name ?? '', toSettings(form.value))),
    openFile: (file) => attempt((watch) => open(file, undefined, watch)),
    openSample: (sample) =>
      attempt(async (watch) => {
        await open(await fetchSample(sample, watch.signal), sample, watch);
        await score(watch);
      }),
    reread: () => attempt(describe),
    run: () =>
      attempt(async (watch) => {
        if (!state.table) await describe(watch);
        await score(watch);
      }),
    cancel() {
      current?.abort();
      Object.assign(state, { progress: undefined, cancelled: true });
    },
  };
}
