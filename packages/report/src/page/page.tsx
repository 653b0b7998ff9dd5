import type { Choice } from '@clustercert/selection';
import type { VNode } from 'preact';
import type { AssessmentView } from '../view/assessment.js';
import type { ComparisonView } from '../view/comparison.js';
import type { Notices } from '../view/notices.js';
import { AssessmentPage } from './assessment.js';
import { ComparisonPage } from './comparison.js';
import { SelectionPage } from './selection.js';
import { StudyPage, type StudyView } from './study.js';

/** The words around a report's numbers. */
export interface Framing {
  readonly title: string;
  readonly command?: string;
  readonly notes?: readonly string[];
  readonly notices: Notices;
  readonly embedded?: boolean;
}

export interface PageProps<View> extends Framing {
  readonly view: View;
}

/** What a report's file holds as JSON. The same data gives its static markup and its live page. */
export type PageData =
  | ({ readonly kind: 'assessment' } & PageProps<AssessmentView>)
  | ({ readonly kind: 'comparison' } & PageProps<ComparisonView>)
  | ({ readonly kind: 'selection' } & PageProps<Choice>)
  | ({ readonly kind: 'study' } & PageProps<StudyView>);

export function Page({ data }: { data: PageData }): VNode {
  return (
    <>
      <main>
        {data.kind === 'assessment' && <AssessmentPage {...data} />}
        {data.kind === 'comparison' && <ComparisonPage {...data} />}
        {data.kind === 'selection' && <SelectionPage {...data} />}
        {data.kind === 'study' && <StudyPage {...data} />}
      </main>
      {!data.embedded && (
        <footer>
          {data.kind !== 'selection' && (
            <p>
              Certainty says how firmly a row sits in its cluster. It assumes that the distance and the number
              of clusters are right. The scorers are those of Liu and Graham (arXiv:1704.00352).
            </p>
          )}
          <p class="static-only">
            Scripts are not running here, so this is a still copy. To explore it, open the file in a browser
            that allows scripts; it needs no network.
          </p>
        </footer>
      )}
    </>
  );
}
