clustercert score penguins.csv --exclude species -k 3 \
  --partitioner pam
clustercert score iris.csv --exclude species -k 3 \
  --partitioner hierarchical:linkage=average
clustercert score iris.csv --exclude species -k 3 \
  --partitioner kmeans:starts=25 --seed 7
