"""Compares a partner's results with ours, in four steps.

`rows` reads and computes each row, and `ledger` keeps its figures. `verdicts` then tells which values go wrong on their
own, and `findings` puts that into words, with what `conditions` finds that the rows have in common.
"""
