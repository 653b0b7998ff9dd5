printf '%s\n' x,y 1,1 1,2 2,1 8,8 8,9 9,8 4,6 > points.csv
printf '%s\n' 0 0 0 1 1 1 -1 > dbscan.txt

clustercert score points.csv --labels-file dbscan.txt --noise -1
