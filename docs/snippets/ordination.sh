clustercert score iris.csv --truth species -k 3 --scale \
  --reduce pca
clustercert score votes-60.csv --truth party -k 2 \
  --reduce mca:dimensions=3
