clustercert score meadow.csv --input distances -k 3 \
  --partitioner hierarchical:linkage=average \
  --calibrate consensus --ambiguous-below 0.8 -o meadow.html
