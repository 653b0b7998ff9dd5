"""pandas and scikit-learn, CSV to CSV. Usage: silhouette.py INPUT OUTPUT METRIC|ward"""

import sys

import pandas
from sklearn.metrics import silhouette_samples

source, target, method = sys.argv[1:]
table = pandas.read_csv(source)
labels = table.pop("cluster").to_numpy()
points = table.to_numpy()
if method == "ward":
    from fastcluster import linkage_vector
    from scipy.cluster.hierarchy import fcluster

    labels = fcluster(linkage_vector(points, method="ward"), 8, criterion="maxclust")
widths = silhouette_samples(points, labels, metric="euclidean" if method == "ward" else method)
pandas.DataFrame({"cluster": labels, "silhouette": widths}).to_csv(target, index=False)
