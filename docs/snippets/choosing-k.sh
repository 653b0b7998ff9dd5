clustercert choose-k iris.csv --exclude species -k 2:6
clustercert score iris.csv --exclude species -k auto
