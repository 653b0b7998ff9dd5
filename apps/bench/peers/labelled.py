"""Adds scikit-learn's labelled data sets to a folder that labelled.R has written. Usage: labelled.py FOLDER"""

import sys
from pathlib import Path

from sklearn.datasets import load_breast_cancer, load_wine

folder = Path(sys.argv[1])
with open(folder / "index.csv", "a") as index:
    for name, load in {"wine": load_wine, "breast-cancer": load_breast_cancer}.items():
        frame = load(as_frame=True).frame.rename(columns={"target": "truth"})
        frame.to_csv(folder / f"{name}.csv", index=False)
        index.write(f"{name},1\n")
