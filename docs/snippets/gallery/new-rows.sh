#region split
awk -F, 'NR == 1 || $8 < 2009' penguins.csv > earlier.csv
awk -F, 'NR == 1 || $8 == 2009' penguins.csv > new.csv
echo 'Gentoo,Biscoe,47.5,15.0,21.8,4950,female,2009' >> new.csv
#endregion split

#region fit
clustercert score earlier.csv --labels species \
  --columns '*_mm,body_mass_g' --scale --missing skip \
  --calibrate consensus --ambiguous-below 0.8 \
  --save-model model.json > earlier.txt
#endregion fit

#region flag
clustercert predict model.json new.csv --truth species -o scored.csv
awk -F, 'NR == 1 || $7 == "true" || $10 == "true"' scored.csv > review.csv
#endregion flag
