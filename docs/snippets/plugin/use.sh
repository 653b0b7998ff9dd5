npm test
npx clustercert methods --plugin .
npx clustercert score iris.csv --plugin . --distance capped:cap=2 -k 3 --truth species
