import { readdirSync, readFileSync } from 'node:fs';
import { Comment, CommentTag } from 'typedoc';

const folder = new URL('../../../docs/snippets/api/', import.meta.url);

/** The exports that have an example, each in a file of its name. */
export const exemplified = readdirSync(folder).flatMap((file) => file.match(/^\w+(?=\.ts$)/) ?? []);

/**
 * @param {import('typedoc').DeclarationReflection} member
 * @returns {void}
 */
export function addExample(member) {
  if (!exemplified.includes(member.name)) return;
  const code = readFileSync(new URL(`${member.name}.ts`, folder), 'utf8');
  const target = member.signatures?.[0] ?? member;
  target.comment ??= new Comment();
  target.comment.blockTags.push(
    new CommentTag('@example', [{ kind: 'code', text: `\`\`\`ts\n${code}\`\`\`` }]),
  );
}
