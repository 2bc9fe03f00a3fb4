"""Compiles, tests, lints and runs the bundles without starting Maven."""
