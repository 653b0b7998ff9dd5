"""Consensus as docs/calibration.md describes it, in slow NumPy, for data small enough to need no sample.

It writes the values that reference.test.ts is pinned to. Usage, in this folder: python3 reference.py > reference.json
"""

import json

import numpy as np
import pandas as pd
from scipy.optimize import brentq
from scipy.spatial.distance import cdist
from scipy.special import softmax

TIED = 1 + 1e-9


def unit_rows(table):
    return table / table.sum(axis=1, keepdims=True)


def classical_scaling(distances):
    centring = np.eye(len(distances)) - 1 / len(distances)
    values, vectors = np.linalg.eigh(-0.5 * centring @ distances**2 @ centring)
    values, vectors = values[::-1][:20], vectors[:, ::-1][:, :20]
    kept = values > 1e-9 * values[0]
    return vectors[:, kept] * np.sqrt(values[kept] * len(distances) / values[0])


def t_mixture(points, shares, simplify):
    n, p = points.shape
    pulls = np.ones_like(shares)
    for _ in range(100):
        sizes = shares.sum(axis=0)
        centres = [np.average(points, axis=0, weights=pull) for pull in (shares * pulls).T]
        owns = [(points - c).T * pull @ (points - c) / size for c, pull, size in zip(centres, (shares * pulls).T, sizes)]
        pooled = np.average(owns, axis=0, weights=sizes)
        sphere = np.eye(p) * np.trace(pooled) / p
        error = simplify * (np.sum(pooled**2) + np.trace(pooled) ** 2)
        target = pooled + min(1, error / n / np.sum((pooled - sphere) ** 2)) * (sphere - pooled)
        logs = np.empty_like(shares)
        for k, (centre, own, size) in enumerate(zip(centres, owns, sizes)):
            shrinkage = np.clip(error * (1 / size - 1 / n) / np.sum((own - pooled) ** 2), (p + 2) / (size + p + 2), 1)
            scale = own + shrinkage * (target - own) + 0.01 * sphere
            far = cdist(points, [centre], "mahalanobis", VI=np.linalg.inv(scale))[:, 0] ** 2
            logs[:, k] = np.log(size) - np.linalg.slogdet(scale)[1] / 2 - (5 + p) / 2 * np.log1p(far / 5)
            pulls[:, k] = (5 + p) / (5 + far)
        previous, shares = shares, softmax(logs, axis=1)
        if np.abs(shares - previous).max() < 1e-3:
            break
    return shares


def nearest(distances, counts):
    return np.array([row <= np.sort(row)[count - 1] * TIED for row, count in zip(distances, counts)], float)


def walks(distances, members):
    reach = np.minimum(10, np.ceil(members @ members.sum(axis=0) / 2)).astype(int)
    links = nearest(np.where(np.eye(len(distances)), np.inf, distances), reach)
    first = unit_rows(nearest(distances, [reach[row == 0].max() for row in distances]))
    return [first @ np.linalg.matrix_power(unit_rows(np.maximum(links, links.T)), steps - 1) @ members for steps in (5, 160)]


def silhouette_affinities(distances, members):
    means = distances @ members / (members.sum(axis=0) - members)
    others = np.column_stack([np.delete(means, k, axis=1).min(axis=1) for k in range(means.shape[1])])
    return 1 + (others - means) / np.maximum(others, means)


def sharpened(affinities, target, lowest, highest):
    """The likeliest exponent, where the slope of the log-likelihood is 0, and the probabilities at it."""
    relative = affinities / affinities.max(axis=1, keepdims=True)
    logs, target = np.log(np.where(relative > 0, relative, 1)), target * (relative > 0)

    def slope(exponent):
        return np.sum((target - target.sum(axis=1, keepdims=True) * unit_rows(relative**exponent)) * logs)

    exponent = lowest if slope(lowest) <= 0 else highest if slope(highest) >= 0 else brentq(slope, lowest, highest)
    return exponent, unit_rows(relative**exponent)


def consensus(distances, labels):
    members = pd.get_dummies(labels)[labels.unique()].to_numpy(float)
    points = classical_scaling(distances)
    mixtures = [t_mixture(points, members, True), t_mixture(points[:, : members.shape[1] + 3], members, False)]
    views = mixtures + [sharpened(walk, np.mean(mixtures, axis=0), 1, 10)[1] for walk in walks(distances, members)]
    exponent, scorer = sharpened(silhouette_affinities(distances, members), np.mean(views, axis=0), 0.05, 400)
    votes = np.array([unit_rows(view * TIED >= view.max(axis=1, keepdims=True)) for view in views + [scorer]])
    agreements = (votes * members).sum(axis=2).mean(axis=1)
    weights = agreements**3 / np.sum(agreements**3)
    vote = np.tensordot(weights, votes, 1)
    spill = (np.eye(members.shape[1]) + unit_rows(vote.T @ vote)) / 2
    probabilities = np.tensordot(weights[:-1], views, 1) @ spill + weights[-1] * scorer
    return {
        "exponent": exponent,
        "agreements": agreements.round(10).tolist(),
        "weights": weights.round(10).tolist(),
        "everyTenth": probabilities[::10].round(10).tolist(),
    }


iris = pd.read_csv("../../fixtures/data/iris.csv")
flowers, species = iris.iloc[:, :4], iris["species"]
penguins = pd.read_csv("../../fixtures/data/penguins.csv").dropna()
birds = penguins.iloc[:, 2:6].apply(lambda column: (column - column.mean()) / column.std())
print(json.dumps({
    "iris": consensus(cdist(flowers, flowers), species),
    "irisManhattan": consensus(cdist(flowers, flowers, "cityblock"), species),
    "penguinIslands": consensus(cdist(birds, birds), penguins["island"]),
}))
