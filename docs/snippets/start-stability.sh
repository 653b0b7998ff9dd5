clustercert score iris.csv --exclude species -k 3 --calibrate stability
