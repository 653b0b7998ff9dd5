clustercert score penguins.csv \
  --columns bill_length_mm:body_mass_g --missing skip --scale \
  -k 3 --calibrate consensus --truth species -o penguins.html \
  -o certainty.csv
