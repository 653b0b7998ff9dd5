clustercert check penguins.csv --columns bill_length_mm:body_mass_g
