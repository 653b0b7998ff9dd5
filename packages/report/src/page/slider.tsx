import type { VNode } from 'preact';
import type { AssessmentView } from '../view/assessment.js';
import { significant } from '../wording.js';
import { exponentOrigin } from './findings.js';

export function Slider(props: {
  view: AssessmentView;
  position: number;
  onMove(position: number): void;
}): VNode {
  const { view, position, onMove } = props;
  const stop = view.stops[position];
  return (
    <div class="slider">
      <label for="exponent">Exponent</label>
      <output for="exponent" aria-live="off">
        {significant(stop.exponent)}
      </output>
      <input
        id="exponent"
        class="control"
        type="range"
        min={0}
        max={view.stops.length - 1}
        value={position}
        aria-valuetext={significant(stop.exponent)}
        aria-describedby="exponent-origin"
        onInput={(event) => onMove(event.currentTarget.valueAsNumber)}
      />
      <button
        type="button"
        class="control"
        aria-disabled={stop.own}
        onClick={() => onMove(view.stops.findIndex(({ own }) => own))}
      >
        Reset
      </button>
      <p id="exponent-origin">{exponentOrigin(view, stop)}</p>
    </div>
  );
}
