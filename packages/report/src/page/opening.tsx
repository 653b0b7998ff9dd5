import type { Structure } from '@clustercert/core';
import type { ComponentChildren, VNode } from 'preact';
import type { Notices } from '../view/notices.js';
import { Message } from './message.js';
import type { Framing } from './page.js';

/** Messages beyond this many characters are folded away, so that the first chart stays on the first screen. */
const ROOM = 360;

const ARBITRARY = 'Even noise can be split into clusters, so these may be arbitrary.';

function NoticeList({ diagnostics, warnings }: Notices): VNode | null {
  const messages = [...diagnostics, ...warnings];
  if (messages.length === 0) return null;
  const items = messages.map((text, at) => (
    <li key={text} class={at < diagnostics.length ? 'diagnostic' : 'warning'}>
      <b>{at < diagnostics.length ? 'Check the input.' : 'Warning.'}</b> <Message text={text} />
    </li>
  ));
  const fitting = messages.filter((_, at) => at === 0 || messages.slice(0, at + 1).join('').length <= ROOM);
  const rest = items.slice(fitting.length);
  return (
    <section class="warnings" aria-label="Warnings">
      <ul>{items.slice(0, fitting.length)}</ul>
      {rest.length > 0 && (
        <details>
          <summary>
            {rest.length} more {rest.length === 1 ? 'warning' : 'warnings'}
          </summary>
          <ul>{rest}</ul>
        </details>
      )}
    </section>
  );
}

/** The top of a report: any lack of clusters, or else the main finding, and what may make it wrong. */
export function Opening(props: {
  kind: string;
  framing: Framing;
  structure?: Structure;
  /** The main finding. It gives way to the lack of clusters. */
  headline: string;
  /** What follows the lack of clusters, in place of the findings. */
  caveat?: string;
  children: ComponentChildren;
}): VNode {
  const { title, notices, embedded } = props.framing;
  const unclustered = props.structure?.clustered === false;
  const warnings = !embedded && <NoticeList {...notices} />;
  return (
    <header>
      {!embedded && (
        <div class="masthead">
          <h1>{title}</h1>
          <p>
            <b>clustercert</b> {props.kind}
          </p>
        </div>
      )}
      <p class={unclustered ? 'lead unclustered' : 'lead'}>
        <strong>{unclustered ? 'There is no evidence of clusters in these data.' : props.headline}</strong>{' '}
        {unclustered && 'That is not proof that there are none. '}
        {unclustered
          ? (props.caveat ?? (
              <>
                {ARBITRARY} {props.headline} {props.children}
              </>
            ))
          : props.children}
      </p>
      {warnings}
    </header>
  );
}
