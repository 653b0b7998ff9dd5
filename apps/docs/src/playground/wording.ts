import { quoteList } from '@clustercert/core';
import { joinList } from '../../../cli/src/job/command-line.js';
import type { SideRole } from '../../../cli/src/job/settings.js';
import { FIELDS, type Field, type FieldName, fieldLabel, optionLabel } from './fields.js';
import { ROLES, type Role } from './roles.js';

/** The options that the form sets by giving roles to columns. */
export const ROLE_OPTIONS: Readonly<Record<string, Role>> = {
  exclude: 'excluded',
  categorical: 'category',
  id: 'id',
  labels: 'labels',
  truth: 'truth',
  counts: 'counts',
  weights: 'weights',
};

/** The options that the form offers as calibrators, and as the options of one. */
const CALIBRATORS: Readonly<Record<string, string>> = { exponent: 'exponent', targetRate: 'target-rate' };
const CALIBRATOR_OPTIONS = ['subsamples', 'subsampleFraction'];

/** What messages write where the user is to fill in a value. */
const PLACEHOLDER = 'N';

const mention = (label: string, value?: string): string => `“${label}${value ? `: ${value}` : ''}”`;

function asRole(role: Role, columns?: unknown): string {
  const named = mention(FIELDS.role.label, ROLES[role]);
  return columns === undefined ? named : `${named} for ${quoteList([columns].flat().map(String))}`;
}

function showValue({ choices }: Field, value: unknown): string | undefined {
  if (value === undefined || value === PLACEHOLDER) return undefined;
  const choice = choices?.find(([one]) => one === value);
  if (choice) return choice[1];
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return Array.isArray(value) ? listText(value) : String(value);
}

/** A list as its field shows it. A list of one blank must differ from an empty field. */
export function listText(items: readonly unknown[]): string {
  return joinList(items) || '""';
}

/** An option as the field that sets it, such as “Missing cells: Skip incomplete rows”. */
export function asField(name: string, value: unknown, file?: SideRole): string {
  if (Object.hasOwn(FIELDS, name)) {
    const field = name as FieldName;
    return mention(fieldLabel(field, file), showValue(FIELDS[field], value));
  }
  if (name === 'pivot') {
    const [variables, values] = (value ?? []) as string[];
    return `${asRole('variables', variables)} and ${asRole('values', values)}`;
  }
  const noIds = name === 'id' && value === false;
  if (noIds && !file) return `${asRole('feature')} for the column of ids`;
  if (!noIds && Object.hasOwn(ROLE_OPTIONS, name)) return asRole(ROLE_OPTIONS[name], value);
  if (Object.hasOwn(CALIBRATORS, name)) return mention(FIELDS.calibrate.label, CALIBRATORS[name]);
  if (CALIBRATOR_OPTIONS.includes(name)) return mention(optionLabel(name));
  return `the ${optionLabel(noIds ? 'noId' : name).toLowerCase()} setting (on the command line only)`;
}

/** A piece of a message. With `field`, it names the field that has this label. */
export interface MessagePart {
  readonly text: string;
  readonly field?: string;
}

/** A message cut at the fields that it names. A repair may name several side by side, and ends in no full stop. */
export function messageParts(message: string): MessagePart[] {
  const sentence = message.replace(/(["”]) (?=“[A-Z])/g, '$1 and ').replace(/(?<![.?!])$/, '.');
  return sentence.split(/(“[^“”]+”)/).map((text, at) => {
    const field = at % 2 === 1 ? text.slice(1, -1).split(':')[0] : undefined;
    const known = Object.values(FIELDS).some(({ label }) => label === field?.replace(/ \(.*/, ''));
    return known ? { text: text.slice(1, -1), field } : { text };
  });
}
