import io
import subprocess

import pandas as pd


def clustercert(data, *flags):
    command = ["clustercert", "score", "-", *flags, "--format", "csv"]
    table = data.to_csv(index=False).encode()
    done = subprocess.run(command, input=table, stdout=subprocess.PIPE, check=True)
    return pd.read_csv(io.BytesIO(done.stdout)).set_axis(data.index)


x = pd.read_csv("iris.csv")
result = clustercert(x, "--labels", "species", "--calibrate", "consensus")

least = result.nsmallest(3, "certainty")
print(least[["cluster", "certainty", "runnerUp"]].round(2))
