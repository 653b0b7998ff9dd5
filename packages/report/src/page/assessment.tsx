import { formatSpec } from '@clustercert/core';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { certaintyFigure } from '../figures/certainty.js';
import { mapFigure } from '../figures/map.js';
import { membershipFigure } from '../figures/membership.js';
import { overlapFigure } from '../figures/overlap.js';
import { ratesFigure } from '../figures/rates.js';
import { reliabilityFigure } from '../figures/reliability.js';
import { nearestRow } from '../figures/selected-row.js';
import type { AssessmentView } from '../view/assessment.js';
import { rowsAt, type ShownRow } from '../view/rows.js';
import type { Stop } from '../view/stops.js';
import { significant, unitOf } from '../wording.js';
import { AssessmentRows } from './assessment-rows.js';
import { CalibratorViews, viewsOf } from './calibrator-views.js';
import { ClusterTable } from './cluster-table.js';
import { FigureCard } from './figure-card.js';
import { mainFinding, otherFindings } from './findings.js';
import { Opening } from './opening.js';
import type { PageProps } from './page.js';
import { methodText, Provenance, runSettings, type Setting } from './provenance.js';
import { RowCard } from './row-card.js';
import { Slider } from './slider.js';
import { Tiles } from './tiles.js';
import { TruthTable } from './truth-table.js';

/** The cards that follow the exponent, and not the selection. */
function wholeDataCards(view: AssessmentView, stop: Stop, rows: readonly ShownRow[]): VNode {
  const { summary, method } = view;
  const views = viewsOf(method.calibrator);
  return (
    <>
      <FigureCard span="half" figure={overlapFigure(view, stop)} />
      <FigureCard span="half" figure={membershipFigure(view, rows, stop.threshold)} />
      {summary.truth && <TruthTable view={view} stop={stop} truth={summary.truth} />}
      {stop.reliability && (
        <FigureCard span="half" figure={reliabilityFigure(stop.reliability, unitOf(summary))} />
      )}
      <FigureCard span="half" figure={certaintyFigure(summary, stop)} />
      <FigureCard span="half" figure={ratesFigure(view.stops, stop)} />
      {views && <CalibratorViews name={method.calibrator?.name ?? ''} views={views} />}
    </>
  );
}

function scoringSettings({
  method: { scorer, calibrator },
  summary,
  explanation,
}: AssessmentView): Setting[] {
  // The views have a card, and one that was left out has a warning.
  const { views, leftOut, ...rest } = calibrator?.details ?? {};
  const details = viewsOf(calibrator) ? rest : calibrator?.details;
  return [
    ['Scorer', formatSpec(scorer)],
    ['Calibration', calibrator && methodText({ ...calibrator, details })],
    ['Exponent', significant(summary.exponent, 6)],
    ['Reasons', explanation.available && explanation.method],
  ];
}

export function AssessmentPage({ view, ...framing }: PageProps<AssessmentView>): VNode {
  const [position, setPosition] = useState(view.stops.findIndex((stop) => stop.own));
  const [cluster, setCluster] = useState<number>();
  const [selected, setSelected] = useState<number>();
  const stop = view.stops[position];
  const rows = useMemo(() => rowsAt(view, stop), [view, stop]);
  const ranked = useMemo(
    () =>
      rows
        .filter(({ label }) => cluster === undefined || label === cluster)
        .sort((first, second) => (first.certainty ?? 2) - (second.certainty ?? 2)),
    [rows, cluster],
  );
  const row = rows.find((each) => each.position === selected) ?? ranked.at(0);
  const map = useMemo(() => mapFigure(view, rows, { row, cluster }), [view, rows, row, cluster]);
  const cards = useMemo(() => wholeDataCards(view, stop, rows), [view, stop, rows]);
  const selectCluster = (label?: number): void => {
    setCluster(label);
    setSelected(undefined);
  };
  const pick = (distanceTo: (x: number, y: number) => number): void => {
    const point = nearestRow(view, rows, distanceTo);
    if (!point) return;
    if (point.label !== cluster) setCluster(undefined);
    setSelected(point.position);
  };
  return (
    <>
      <Opening
        kind="certainty report"
        framing={framing}
        structure={view.summary.structure}
        headline={mainFinding(view, stop)}
      >
        {otherFindings(view, stop)}
      </Opening>
      <div class="overview">
        <FigureCard span="wide" figure={map} onPick={pick} />
        <Tiles view={view} stop={stop} />
        {row && <RowCard view={view} row={row} ranked={ranked} onSelect={setSelected} />}
      </div>
      <Slider view={view} position={position} onMove={setPosition} />
      <div class="cards">
        <ClusterTable view={view} stop={stop} selected={cluster} onSelect={selectCluster} />
        <AssessmentRows
          view={view}
          rows={rows}
          stop={stop}
          cluster={cluster}
          onCluster={selectCluster}
          selected={selected}
          onSelect={setSelected}
        />
        {cards}
        <Provenance
          {...framing}
          span={viewsOf(view.method.calibrator) ? 'half' : 'full'}
          settings={runSettings(view.method, scoringSettings(view), view.summary.counts.missingCells)}
        />
      </div>
    </>
  );
}
