clustercert score iris.csv --truth species -k 3 --format csv \
  > certainty.csv
head -n 3 certainty.csv
