clustercert score penguins.csv --labels species --exclude year
