import type { VNode } from 'preact';

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const FLAG = String.raw`(?<=^|[\s(])(?:--[a-z][a-z-]*|-[ko]\b)`;
/** A diagnostic ends in its repair, with no full stop, so there the flags' values can be told from prose. */
const REPAIR = String.raw`(?:${FLAG}(?: (?!--)(?:'[^']*'|[^\s'])+)? ?)+(?<!\.)$`;
/** A user's text is in double quotes, and is matched first so that nothing in it is taken for an option. */
const PARTS = new RegExp(`(${QUOTED}|\`(?:${QUOTED}|[^\`"])+\`|${REPAIR}|${FLAG})`);

/** A message with the options that it names set as code, whether they are in backticks or are flags. */
export function Message({ text }: { text: string }): VNode {
  return (
    <>
      {text
        .split(PARTS)
        .map((part, at) =>
          at % 2 === 0 || part.startsWith('"') ? (
            part
          ) : (
            <code key={at}>{part.replace(/^`(.*)`$/s, '$1')}</code>
          ),
        )}
    </>
  );
}
