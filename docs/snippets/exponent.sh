clustercert score iris.csv --exclude species -k 3 --target-rate 0.1
clustercert score iris.csv --exclude species -k 3 --calibrate stability
clustercert score iris.csv --truth species -k 3 --calibrate labels
