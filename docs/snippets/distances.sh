clustercert score iris.csv --labels species --distance chord
clustercert score votes.csv --labels party \
  --distance smd:sqrt=true --missing level
clustercert score penguins.csv --labels species \
  --distance gower:ordinal=year,weights=island:2+sex:0.5
clustercert score votes-60_z.txt --input allocations \
  --distance cooccurrence:burnIn=50 -k 2
