import { formatSpec } from '@clustercert/core';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { certaintyFigure } from '../figures/certainty.js';
import { mapFigure } from '../figures/map.js';
import { membershipFigure } from '../figures/membership.js';
import { ratesFigure } from '../figures/rates.js';
import { reliabilityFigure } from '../figures/reliability.js';
import type { AssessmentView } from '../view/assessment.js';
import { fromColumns } from '../view/columns.js';
import { rowsAt } from '../view/rows.js';
import { significant } from '../wording.js';
import { AssessmentRows } from './assessment-rows.js';
import { FigureCard } from './figure-card.js';
import { exponentOrigin, mainFinding, otherFindings } from './findings.js';
import type { PageProps } from './page.js';
import { Opening } from './parts.js';
import { Provenance, runSettings } from './provenance.js';
import { ClusterTable, Tiles, TruthTable } from './summaries.js';

export function AssessmentPage({ view, title, command, notes }: PageProps<AssessmentView>): VNode {
  const { stops, summary, method } = view;
  const own = stops.findIndex((stop) => stop.own);
  const [position, setPosition] = useState(own);
  const stop = stops[position];
  const kept = useMemo(() => fromColumns(view.rows), [view]);
  const rows = rowsAt(kept, view.clusters, stop);
  return (
    <>
      <Opening kind="certainty report" title={title} warnings={view.warnings}>
        <strong>{mainFinding(view, stop)}</strong> {otherFindings(view, stop)}
      </Opening>
      <Tiles view={view} stop={stop} />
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
          max={stops.length - 1}
          value={position}
          aria-valuetext={significant(stop.exponent)}
          aria-describedby="exponent-origin"
          onInput={(event) => setPosition(event.currentTarget.valueAsNumber)}
        />
        <button type="button" class="control" aria-disabled={stop.own} onClick={() => setPosition(own)}>
          Reset
        </button>
        <p id="exponent-origin">{exponentOrigin(view, stop)}</p>
      </div>
      <div class="cards">
        <FigureCard span="wide" figure={mapFigure(view, rows)} />
        <ClusterTable view={view} stop={stop} />
        <FigureCard span="narrow" figure={certaintyFigure(stop)} />
        <FigureCard span="wide" figure={membershipFigure(view, rows, stop.threshold)} />
        <FigureCard span="narrow" figure={ratesFigure(stops, stop)} />
        {summary.truth && <TruthTable view={view} stop={stop} truth={summary.truth} />}
        {stop.reliability && <FigureCard span="half" figure={reliabilityFigure(stop.reliability)} />}
        <AssessmentRows view={view} rows={rows} stop={stop} />
        <Provenance
          command={command}
          notes={notes}
          settings={runSettings(method, [
            ['Measure', formatSpec(method.scorer)],
            ['Exponent', significant(summary.exponent, 6)],
          ])}
        />
      </div>
    </>
  );
}
