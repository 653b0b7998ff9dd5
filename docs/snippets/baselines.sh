clustercert compare iris.csv --truth species -k 3 --with gaussian \
  --with fanny:exponent=1.5
clustercert score votes-60.csv --truth party -k 2 --partitioner lca
