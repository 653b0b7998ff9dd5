clustercert score penguins.csv \
  --columns bill_length_mm:body_mass_g --missing skip --scale \
  --labels species --calibrate consensus
