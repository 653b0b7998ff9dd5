clustercert score penguins.csv --labels species --sample 50 \
  -o certainty.csv
