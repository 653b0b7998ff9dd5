import { createCatalog } from '@clustercert/core';
import distances from '@clustercert/distances/plugin';
import scorers from '@clustercert/scorers/plugin';

const catalog = createCatalog([distances(), scorers()]);
const method = catalog.create('dissimilarity', 'smd:sqrt=true');
console.log(method.name, method.options); // → smd { sqrt: true }
