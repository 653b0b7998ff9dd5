clustercert score iris.csv --truth species -k 3 \
  -o iris.html -o iris-certainty.csv -o iris.json
