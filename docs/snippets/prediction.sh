clustercert score iris.csv --exclude species --scale -k 3 \
  --target-rate 0.2 --save-model model.json

cat > new.csv <<'END'
id,petal_length,petal_width,sepal_length,sepal_width
plain,1.4,0.2,5.0,3.4
between,4.9,1.6,6.3,2.9
giant,12.0,5.0,14.0,6.0
END
clustercert predict model.json new.csv
