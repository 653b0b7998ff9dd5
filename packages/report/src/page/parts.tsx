import type { ComponentChildren, VNode } from 'preact';
import { colorOf, shapeOf } from '../figures/palette.js';
import { shorten } from '../wording.js';

/** The top of a report: its name, what was found, and the run's warnings. */
export function Opening(props: {
  kind: string;
  title: string;
  warnings: readonly string[];
  children: ComponentChildren;
}): VNode {
  return (
    <header>
      <p class="eyebrow">
        <b>clustercert</b> {props.kind}
      </p>
      <h1>{props.title}</h1>
      <p class="lead">{props.children}</p>
      {props.warnings.length > 0 && (
        <ul class="warnings" aria-label="Warnings">
          {props.warnings.map((warning) => (
            <li key={warning}>
              <b>Warning.</b> {warning}
            </li>
          ))}
        </ul>
      )}
    </header>
  );
}

export function Card(props: {
  title: string;
  span: string;
  note?: ComponentChildren;
  children: ComponentChildren;
}): VNode {
  return (
    <section class={`card ${props.span}`}>
      <div class="card-head">
        <h2>{props.title}</h2>
      </div>
      {props.children}
      {props.note && <p class="note">{props.note}</p>}
    </section>
  );
}

/** A table that scrolls within its card, by keyboard too, when it does not fit. */
export function Table({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: Safari scrolls a region by keyboard only if it takes focus
    <section class="scroll" aria-label={label} tabIndex={0}>
      <table>{children}</table>
    </section>
  );
}

/** Column headings, of which the first `labelColumns` stand over words and the rest over numbers. */
export function Headings({
  names,
  labelColumns = 1,
}: {
  names: readonly string[];
  labelColumns?: number;
}): VNode {
  return (
    <thead>
      <tr>
        {names.map((name, at) => (
          <th key={at} scope="col" class={at < labelColumns ? undefined : 'number'}>
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}

/** A user's text, shortened if need be, and whole on hovering. */
export function Name({ text, longest = 40 }: { text: string; longest?: number }): VNode {
  const short = shorten(text, longest);
  return <bdi title={short === text ? undefined : text}>{short}</bdi>;
}

/** A cluster's or method's name after the colour and shape that it has in the figures. */
export function Keyed({
  position,
  text,
  longest = 24,
}: {
  position: number;
  text: string;
  longest?: number;
}): VNode {
  return (
    <span class="keyed">
      <i class={shapeOf(position)} style={{ background: colorOf(position) }} />
      <Name text={text} longest={longest} />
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
