"""A small classifier: gradient-boosted trees on binned features."""

import numpy as np

from ..model.arrays import Flags, Floats, Ints

_BINS = 48  # the last is for unknown values
_ROUNDS = 30
_DEPTH = 3
_RATE = 0.2
_SHRINKAGE = 2.0  # in units of curvature; it keeps a leaf of few rows from being sure


def binned(columns: list[Floats]) -> Ints:
    """Return each value's bin, with one row for each feature."""
    return np.array([_bins(column) for column in columns])


def predicted_log_odds(bins: Ints, labels: Flags, is_taught: Flags) -> Floats:
    """Learn from the examples that are marked, and return the log odds of the others."""
    taught, asked, truth = bins[:, is_taught], bins[:, ~is_taught], labels[is_taught]
    prior = np.log((truth.sum() + 1) / ((~truth).sum() + 1))
    fitted, predicted = np.full(taught.shape[1], prior), np.full(asked.shape[1], prior)
    for _ in range(_ROUNDS):
        chance = 1 / (1 + np.exp(-fitted))
        slope, curvature = truth - chance, chance * (1 - chance)
        nodes, asked_nodes = np.zeros(len(fitted), np.int64), np.zeros(len(predicted), np.int64)
        for level in range(_DEPTH):
            splits = _best_splits(taught, nodes, 2**level, slope, curvature)
            nodes = _descend(taught, nodes, *splits)
            asked_nodes = _descend(asked, asked_nodes, *splits)
        slopes, curvatures = (np.bincount(nodes, each, 2**_DEPTH) for each in (slope, curvature))
        steps = _RATE * slopes / (curvatures + _SHRINKAGE)
        fitted += steps[nodes]
        predicted += steps[asked_nodes]
    return predicted


def _bins(values: Floats) -> Ints:
    known = values[~np.isnan(values)]
    edges = np.unique(known)
    if len(edges) >= _BINS:
        # Half follow the rows, and half the distinct values, which a common level would crowd out.
        shares = np.linspace(0, 1, _BINS // 2)[:-1]
        edges = np.union1d(*(np.quantile(each, shares, method="lower") for each in (known, edges)))
    return np.where(np.isnan(values), _BINS - 1, np.searchsorted(edges, values))


def _best_splits(
    bins: Ints, nodes: Ints, count: int, slope: Floats, curvature: Floats
) -> tuple[Ints, Ints]:
    """Return for each node the feature to split on, and the last bin of its left side."""
    cells = bins + nodes * _BINS
    slopes, curvatures = (
        np.array([np.bincount(row, weights, count * _BINS) for row in cells])
        .reshape(len(bins), count, _BINS)
        .cumsum(axis=2)
        for weights in (slope, curvature)
    )
    gains = slopes**2 / (curvatures + _SHRINKAGE)
    gains += (slopes[..., -1:] - slopes) ** 2 / (curvatures[..., -1:] - curvatures + _SHRINKAGE)
    best = gains.transpose(1, 0, 2).reshape(count, -1).argmax(axis=1)
    return best // _BINS, best % _BINS


def _descend(bins: Ints, nodes: Ints, features: Ints, last_bins: Ints) -> Ints:
    goes_right = bins[features[nodes], np.arange(len(nodes))] > last_bins[nodes]
    children: Ints = 2 * nodes + goes_right
    return children
