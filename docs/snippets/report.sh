clustercert score iris.csv --distance chord -k 3 \
  --partitioner hierarchical:linkage=ward.D --truth species \
  --target-rate 0.1 -o report.html
