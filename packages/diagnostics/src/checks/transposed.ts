import { quote } from '@clustercert/core';
import { mentions, namedAs, namesQuantity } from '../names.js';
import { namesOf } from '../phrases.js';
import { excluding } from '../repairs.js';
import type { Check, Subject } from '../subject.js';
import { isNumeric } from '../summary.js';

const namesFeatures = namedAs(`
  #?_(?:gene|otu|zotu|asv|feature|probe|probe_set|transcript|protein|peptide|metabolite|ensembl|ensembl_gene|hgnc|hugo|entrez_gene)s?_(?:ids?|names?|symbols?)?
  id_ref taxon taxa #?_clade_name variables? analytes? gen gene_en 基因 遺伝子`);

/** The identifiers of Ensembl, of amplicon pipelines, and of Affymetrix and Illumina probes. */
const FEATURE_ID = /^(?:ENS[A-Z]*[GT]\d{11}|(?:z?otu|asv|gene)[_ -]?\d+$|\d+_(?:[a-z]_)?at$|cg\d{8}$)/i;

/** A table that describes genes, with one statistic in each column, is the right way round. */
const namesStatistic = mentions('log_2?_fc fold p_val(?:ue)? padj fdr mean gc pc umap tsne');

const namesAnnotation = mentions(
  'taxonomy lineage kingdom domain phylum class order family genus species chr chromosome strand biotype symbol',
);

function sign({ ids, options: { idColumn } }: Subject): string | undefined {
  if (idColumn && namesFeatures(idColumn)) return `The ids are headed ${quote(idColumn)}`;
  if (ids?.length && ids.slice(0, 50).every((id) => FEATURE_ID.test(id))) {
    return `The rows have ids such as ${quote(ids[0])}`;
  }
  return undefined;
}

/** Features in rows and individuals in columns, as expression and abundance tables are written. */
export const transposed: Check = {
  code: 'transposed',
  final: true,
  find(subject) {
    const { features, labels, truth, options } = subject;
    // Labels that fit the rows show that the rows are what the user means to cluster.
    if (labels || truth || options.transpose || options.pivot || options.input === 'table') return undefined;
    const found = sign(subject);
    const numeric = features.filter(isNumeric);
    const texts = namesOf(features.filter((one) => !isNumeric(one)));
    if (!found || numeric.length < 3 || (texts.length > 1 && !texts.every(namesAnnotation))) return undefined;
    const first = numeric.slice(0, 20);
    const measures = first.filter(({ name }) => namesStatistic(name) || namesQuantity(name));
    if (measures.length * 2 >= first.length) return undefined;
    return {
      columns: options.idColumn ? [options.idColumn] : [],
      evidence: `${found}, so each row seems to be a feature and each column, such as ${quote(numeric[0].name)}, an individual.`,
      advice: 'To cluster the columns, use',
      // A column of text, such as a taxonomy, describes the features and is no individual.
      repair: { ...(texts.length > 0 && excluding(subject, texts)), transpose: true },
    };
  },
};
