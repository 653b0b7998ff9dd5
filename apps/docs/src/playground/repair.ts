import type { Diagnostic } from '@clustercert/core';
import type { Form, Format } from './form.js';
import { assignRole } from './roles.js';
import { ROLE_OPTIONS } from './wording.js';

type Setter = (form: Form, value: never) => void;

const plain =
  (name: 'missing' | 'noise' | 'scale'): Setter =>
  (form, value) =>
    Object.assign(form, { [name]: value });
const reading =
  (name: 'na' | 'transpose' | 'columns'): Setter =>
  (form, value) =>
    Object.assign(form.reading, { [name]: value });
const method =
  (name: 'dissimilarity' | 'reduce'): Setter =>
  (form, value) =>
    Object.assign(form, { [name]: { name: value, options: {} } });
const sideFormat =
  (role: keyof Form['sides']): Setter =>
  (form, format: Format) =>
    Object.assign(form.sides[role]?.format ?? {}, format);

/** How each option that a repair may hold is entered in the form. */
const SETTERS: Readonly<Record<string, Setter>> = {
  ...Object.fromEntries(
    Object.entries(ROLE_OPTIONS).map(([name, role]): [string, Setter] => [
      name,
      (form, columns: string | string[]) => {
        for (const column of [columns].flat()) assignRole(form.columns, column, role);
      },
    ]),
  ),
  missing: plain('missing'),
  noise: plain('noise'),
  scale: plain('scale'),
  na: reading('na'),
  transpose: reading('transpose'),
  columns: reading('columns'),
  dissimilarity: method('dissimilarity'),
  reduce: method('reduce'),
  labelsFormat: sideFormat('labels'),
  truthFormat: sideFormat('truth'),
  pivot(form, [variables, values]: string[]) {
    assignRole(form.columns, variables, 'variables');
    assignRole(form.columns, values, 'values');
  },
  ordered(form, scales: string[] | string[][]) {
    form.reading.ordered = (Array.isArray(scales[0]) ? scales : [scales]) as string[][];
  },
};

/** Whether the form has a field for all that a diagnostic's repair sets. */
export function canRepair({ repair }: Diagnostic): boolean {
  return repair !== undefined && Object.keys(repair).every((name) => Object.hasOwn(SETTERS, name));
}

export function applyRepair(form: Form, { repair = {} }: Diagnostic): void {
  for (const [name, value] of Object.entries(repair)) SETTERS[name](form, value as never);
}
