clustercert score votes-60.csv \
  --distance profile-regression:outcome=party -k 2
