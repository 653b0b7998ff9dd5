import { mapPlot, toSvg } from '@clustercert/report';
import { paperIrises } from '../figures/analyses.js';

/** The map of the paper's iris analysis as SVG. VitePress calls `load` during the build, and exports this. */
export declare const data: string;

export default {
  async load(): Promise<string> {
    const title = '150 irises, with the ambiguous ones marked';
    return toSvg({ ...(await mapPlot(await paperIrises())), title, caption: '' }, { width: 480 });
  },
};
