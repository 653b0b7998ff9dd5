clustercert choose-k penguins.csv \
  --columns bill_length_mm:body_mass_g --missing skip --scale \
  -k 2:6
