cat > d.csv <<'END'
"","a","b","c","d"
"a",0,1,4,5
"b",1,0,3,4
"c",4,3,0,2
"d",5,4,2,0
END

clustercert score d.csv --input distances -k 2
