import { describeOption } from '@clustercert/core';
import { Comment, UnknownType } from 'typedoc';

/** @import { MethodDefinition } from '@clustercert/core' */

/**
 * @param {MethodDefinition} definition
 * @returns {string}
 */
function optionsTable({ options = {} }) {
  const rows = Object.entries(options).map(([name, option]) => {
    const values = option.type === 'list' ? 'an array of strings' : describeOption(option);
    const fallback = option.default === undefined ? '' : `\`${JSON.stringify(option.default)}\``;
    return `| \`${name}\` | ${values} | ${option.required ? 'required' : fallback} | ${option.description ?? ''} |`;
  });
  if (rows.length === 0) return '';
  return ['\n\n| Option | Values | Default | Description |', '| --- | --- | --- | --- |', ...rows].join('\n');
}

/**
 * A factory's inferred type spells out its option declarations, which nobody wants to read.
 * This shows it as the function that it is, with those declarations as a table.
 * @param {import('typedoc').DeclarationReflection} factory
 * @param {MethodDefinition} definition
 * @returns {void}
 */
export function describeFactory(factory, definition) {
  const table = optionsTable(definition);
  const made = definition.kind[0].toUpperCase() + definition.kind.slice(1);
  factory.type = new UnknownType(`(${table && 'options?'}) => ${made}`);
  factory.defaultValue = undefined;
  factory.comment ??= new Comment([{ kind: 'text', text: definition.description }]);
  factory.comment.summary.push({ kind: 'text', text: table });
}
