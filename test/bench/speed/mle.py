"""Learns A and Qc with statsmodels, and SciPy's expm for each gap: mle.py TABLE MODEL."""
import json
import sys
import time

try:
    import numpy as np
    import statsmodels
    from scipy.linalg import expm
    from statsmodels.tsa.statespace.mlemodel import MLEModel
except ImportError:
    sys.exit(3)

table = np.genfromtxt(sys.argv[1], delimiter=",", skip_header=1)
with open(sys.argv[2]) as file:
    spec = json.load(file)
known = {name: np.array(spec[name]["value"]) for name in ("H", "R", "mu0", "P0")}
gaps = np.append(np.diff(table[:, 1]), 1)


class Continuous(MLEModel):
    """The parameters are A by rows, then the lower Cholesky factor of Qc."""

    start_params = np.array([-0.1, 0, 0, -0.1, 1, 0, 1])

    def __init__(self):
        super().__init__(table[:, 2:], k_states=2)
        self["design"] = known["H"]
        self["obs_cov"] = np.diag(known["R"])
        self["selection"] = np.eye(2)
        self.ssm.initialize_known(known["mu0"], known["P0"])

    def update(self, params, **options):
        params = super().update(params, **options)
        A = params[:4].reshape(2, 2)
        L = np.array([[params[4], 0], params[5:]])
        van_loan = np.block([[-A, L @ L.T], [np.zeros((2, 2)), A.T]])
        blocks = np.array([expm(van_loan * gap) for gap in gaps])
        F = blocks[:, 2:, 2:].transpose(0, 2, 1)
        self["transition"] = F.transpose(1, 2, 0).copy()
        self["state_cov"] = (F @ blocks[:, :2, 2:]).transpose(1, 2, 0).copy()


seconds = []
for _ in range(3):
    model = Continuous()
    started = time.perf_counter()
    best = model.fit(maxiter=500, disp=False, return_params=True)
    seconds.append(time.perf_counter() - started)
print(statsmodels.__version__, np.median(seconds), model.loglike(best))
