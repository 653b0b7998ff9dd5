"""Writes scikit-learn's labelled data sets as CSV, with the true group in the column "truth". Usage: labelled.py FOLDER"""

import sys
from pathlib import Path

from sklearn.datasets import load_breast_cancer, load_wine

for name, load in {"wine": load_wine, "breast-cancer": load_breast_cancer}.items():
    frame = load(as_frame=True).frame.rename(columns={"target": "truth"})
    frame.to_csv(Path(sys.argv[1]) / f"{name}.csv", index=False)
