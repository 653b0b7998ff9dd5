"""scikit-learn's k-means with ten starts, CSV to CSV. Usage: kmeans.py INPUT OUTPUT K [silhouette]"""

import sys

import pandas
from sklearn.cluster import KMeans

source, target, k, *scored = sys.argv[1:]
points = pandas.read_csv(source).drop(columns="cluster").to_numpy()
result = {"cluster": KMeans(int(k), n_init=10, random_state=1).fit_predict(points)}
if scored:
    from sklearn.metrics import silhouette_samples

    result["silhouette"] = silhouette_samples(points, result["cluster"])
pandas.DataFrame(result).to_csv(target, index=False)
