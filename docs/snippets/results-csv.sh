clustercert score iris.csv --truth species -k 3 -o certainty.csv > /dev/null
head -n 3 certainty.csv
