"""The cases of the autotests. Each calculation has a module that lists its branches for a rule set."""
