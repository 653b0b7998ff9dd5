import type { MethodRecord } from '@clustercert/core';
import type { VNode } from 'preact';
import { percent } from '../wording.js';
import { Card, Headings, Meter, Name, Table } from './parts.js';

interface View {
  readonly name: string;
  readonly weight: number;
  readonly agreement: number;
}

const isView = (view: Partial<View> | null): boolean =>
  typeof view?.name === 'string' && typeof view.weight === 'number' && typeof view.agreement === 'number';

/** The views that a calibrator averaged, if its details list them as those of consensus do. */
export function viewsOf(calibrator?: MethodRecord): readonly View[] | undefined {
  const views: unknown = calibrator?.details?.views;
  return Array.isArray(views) && views.length > 0 && views.every(isView) ? views : undefined;
}

export function CalibratorViews({ name, views }: { name: string; views: readonly View[] }): VNode {
  return (
    <Card
      title={`The views that ${name} averaged`}
      span="half"
      note="Each view gives every row its own probabilities. Its agreement is the share of rows whose likeliest cluster in that view is their own. Its weight is its part of the average."
    >
      <Table label="Views">
        <Headings names={['View', 'Weight', 'Agreement']} />
        <tbody>
          {views.map((view) => (
            <tr key={view.name}>
              <th scope="row">
                <Name text={view.name} />
              </th>
              {[view.weight, view.agreement].map((share, at) => (
                <td key={at} class="number">
                  <Meter value={share} text={percent(share)} position={-1} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
