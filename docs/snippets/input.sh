# A table with a title, semicolons and decimal commas
printf 'Trial 7\nname;dose;group\nAnn;0,5;A\nBo;1,5;A\nCy;5,5;B\nDi;7,5;B\n' > trial.csv
clustercert score trial.csv --labels group

# A PHYLIP matrix, with labels in a file of their own
printf '4\na\nb 1\nc 5 4\nd 7 6 2\n' > four.phy
printf 'id,cluster\nd,B\na,A\nc,B\nb,A\n' > four-labels.csv
clustercert score four.phy --input distances \
  --labels-file four-labels.csv
