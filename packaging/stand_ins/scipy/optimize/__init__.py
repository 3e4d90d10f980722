"""The one function that radview uses. SciPy's own file imports every solver."""

from scipy.optimize._lsap import linear_sum_assignment

__all__ = ["linear_sum_assignment"]
