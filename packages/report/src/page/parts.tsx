import type { ComponentChildren, VNode } from 'preact';
import { colorOf, shapeOf } from '../figures/palette.js';
import { isNumeral, plain } from '../wording.js';

export function Card(props: {
  title: string;
  span: string;
  /** What the reader can do here, if scripts run. */
  hint?: string;
  note?: ComponentChildren;
  children: ComponentChildren;
}): VNode {
  return (
    <section class={`card ${props.span}`}>
      <div class="card-head">
        <h2>{props.title}</h2>
        {props.hint && <p class="hint control">{props.hint}</p>}
      </div>
      {props.children}
      {props.note && <p class="note">{props.note}</p>}
    </section>
  );
}

/**
 * A table whose text wraps to fit its card. One that `stacks` becomes a list on a narrow screen, with each cell
 * under its `data-label`. If it still does not fit it scrolls, by keyboard too.
 */
export function Table({
  label,
  stacks,
  children,
}: {
  label: string;
  stacks?: boolean;
  children: ComponentChildren;
}): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: Safari scrolls a region by keyboard only if it takes focus
    <section class="scroll" aria-label={label} tabIndex={0}>
      <table class={stacks ? 'stacks' : undefined}>{children}</table>
    </section>
  );
}

/** Column headings, of which the first `labelColumns` stand over words as does `last`, and the rest over numbers. */
export function Headings({
  names,
  labelColumns = 1,
  last,
}: {
  names: readonly string[];
  labelColumns?: number;
  last?: string;
}): VNode {
  return (
    <thead>
      <tr>
        {names.map((name, at) => (
          <th key={at} scope="col" class={at < labelColumns ? undefined : 'number'}>
            {name}
          </th>
        ))}
        {last && <th scope="col">{last}</th>}
      </tr>
    </thead>
  );
}

/** A longer word may be broken anywhere, so that it cannot push a table out of its card. */
const LONG_WORD = /\S{13}/;

/** A user's text in full. */
export function Name({ text }: { text: string }): VNode {
  return <bdi class={LONG_WORD.test(text) ? 'long' : undefined}>{plain(text)}</bdi>;
}

/** A cluster's or method's name after the colour and shape that it has in the figures. */
export function Keyed({ position, text }: { position: number; text: string }): VNode {
  return (
    <span class={isNumeral(text) ? 'keyed numeral' : 'keyed'}>
      <i class={shapeOf(position)} style={{ background: colorOf(position) }} />
      <Name text={text} />
    </span>
  );
}

/** A number from 0 to 1, with a bar of that length. */
export function Meter({
  value,
  text,
  position,
}: {
  value: number | null;
  text: string;
  position: number;
}): VNode {
  return (
    <span class="meter">
      {value !== null && (
        <span class="track">
          <i style={{ width: `${(value * 100).toFixed(1)}%`, background: colorOf(position) }} />
        </span>
      )}
      <span>{text}</span>
    </span>
  );
}
