// The entry of the script in a report. It swaps the static markup for the live page.
import { render } from 'preact';
import { Page } from './page.js';

const data = JSON.parse(document.getElementById('data')?.textContent ?? '');
const root = document.getElementById('page') as HTMLElement;
root.replaceChildren();
document.body.classList.add('live');
render(<Page data={data} />, root);
