// The entry of the script in a report. It swaps the static markup for the live page.
import { render } from 'preact';
import { Page } from './page.js';

const data = JSON.parse(document.getElementById('data')?.textContent ?? '');
const root = document.getElementById('page') as HTMLElement;
root.replaceChildren();
document.body.classList.add('live');
render(<Page data={data} />, root);

// A sandboxed frame cannot be measured from outside, and has no origin to address. A height gives nothing away.
if (data.embedded) {
  new ResizeObserver(() => {
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    parent.postMessage({ type: 'clustercert:height', height }, '*');
  }).observe(document.body);
}

// What is folded away on a screen must still reach the paper.
addEventListener('beforeprint', () => {
  for (const details of document.querySelectorAll('details')) details.open = true;
});
