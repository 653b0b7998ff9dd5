import type { Plugin } from '@clustercert/core';
import {
  brayCurtis,
  chord,
  cooccurrence,
  cosine,
  euclidean,
  gower,
  jaccard,
  manhattan,
  mlDistance,
  smd,
} from './index.js';

/** This package's methods, for a catalog. */
export default function distances(): Plugin {
  return {
    name: '@clustercert/distances',
    contract: 1,
    methods: [euclidean, chord, manhattan, cosine, brayCurtis, jaccard, smd, gower, cooccurrence, mlDistance],
  };
}
