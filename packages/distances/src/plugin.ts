import type { Plugin } from '@clustercert/core';
import {
  brayCurtis,
  chord,
  cooccurrence,
  correlation,
  cosine,
  euclidean,
  gower,
  haversine,
  jaccard,
  jensenShannon,
  manhattan,
  mlDistance,
  smd,
} from './index.js';

/** This package's methods, for a catalog. */
export default function distances(): Plugin {
  return {
    name: '@clustercert/distances',
    contract: 1,
    methods: [
      euclidean,
      chord,
      manhattan,
      cosine,
      correlation,
      brayCurtis,
      jaccard,
      jensenShannon,
      haversine,
      smd,
      gower,
      cooccurrence,
      mlDistance,
    ],
  };
}
