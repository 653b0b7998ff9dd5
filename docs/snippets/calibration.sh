clustercert score iris.csv --labels species --calibrate consensus
clustercert score iris.csv --exclude species -k 3 \
  --calibrate stability
clustercert score iris.csv --truth species -k 3 --calibrate truth
clustercert score iris.csv --exclude species -k 3 --target-rate 0.1
