import { dissimilarityChecks } from '@clustercert/conformance';
import { euclidean } from '@clustercert/distances';

// Each check throws an error that says what it found, if the method fails it.
for (const { run } of dissimilarityChecks(euclidean())) await run();
