clustercert score cells.h5ad --labels cell_type \
  --calibrate consensus -o cells.html -o cells.csv
