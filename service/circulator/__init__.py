"""The heating circulator of a building: 3CL-DPE 2021 §15.2, DPE checks and pump sizing."""

__version__ = "1.4.0"
