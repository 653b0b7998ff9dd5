parallel clustercert score data.csv --labels cluster --threads 1 \
  --shard {}/4 -o part-{}.json ::: 1 2 3 4
clustercert merge part-*.json --target-rate 0.1 -o certainty.csv
