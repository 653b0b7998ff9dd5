import io
import subprocess

import pandas as pd


def clustercert(data, *flags):
    output = subprocess.check_output(
        ["clustercert", "score", "-", *flags, "--format=csv"],
        input=data.to_csv(index=False).encode(),
    )
    return pd.read_csv(io.BytesIO(output)).set_axis(data.index)


x = pd.read_csv("iris.csv")
result = clustercert(x, "--labels=species", "--calibrate=consensus")

least = result.nsmallest(3, "certainty")
print(least[["cluster", "certainty", "runnerUp"]].round(2))
