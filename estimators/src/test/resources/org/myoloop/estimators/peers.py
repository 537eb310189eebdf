"""Answers one question with SciPy, scikit-learn or statsmodels: JSON in, a flat list of numbers out."""

import json
import sys

import numpy as np
from scipy import signal
from sklearn import linear_model, metrics, svm
from statsmodels.regression.linear_model import yule_walker


def butterworth(x, order, cutoff, rate, kind, zero_lag):
    sos = signal.butter(order, cutoff, kind, fs=rate, output="sos")
    return (signal.sosfiltfilt if zero_lag else signal.sosfilt)(sos, x)


def fitted(model, x, y, test):
    return model.fit(x, y).predict(test)


def ols(**data):
    return fitted(linear_model.LinearRegression(), **data)


def lasso(penalty, **data):
    alpha = penalty / (2 * len(data["y"]))
    return fitted(linear_model.Lasso(alpha=alpha, tol=1e-12, max_iter=10**6), **data)


def svr(cost, gamma, epsilon, **data):
    return fitted(svm.SVR(C=cost, gamma=gamma, epsilon=epsilon), **data)


def svc(cost, gamma, **data):
    return fitted(svm.SVC(C=cost, gamma=gamma), **data)


def window(x, order):
    x = np.array(x)
    coefficients, _ = yule_walker(x, order, method="mle")
    return [np.sqrt(np.mean(x**2)), *coefficients, np.abs(np.diff(x)).sum()]


def scores(truth, estimate):
    return [
        metrics.r2_score(truth, estimate),
        np.sqrt(metrics.mean_squared_error(truth, estimate)),
        metrics.mean_absolute_error(truth, estimate),
        metrics.max_error(truth, estimate),
    ]


def ols_estimator(emg, torque, test, rate):
    """The whole of the ols estimator, from raw EMG to torque."""

    def envelopes(channels):
        x = np.array(channels)
        cleaned = butterworth(x - x[:, :1], 4, 30, rate, "highpass", False)
        return butterworth(np.abs(cleaned), 4, 6, rate, "lowpass", False).T

    skip = round(0.5 * rate)
    return ols(x=envelopes(emg)[skip:], y=torque[skip:], test=envelopes(test))


print(json.dumps([float(value) for value in globals()[sys.argv[1]](**json.load(sys.stdin))]))
