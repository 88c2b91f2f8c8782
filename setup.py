"""Puts `data/` inside the installed package, which pyproject.toml alone cannot express."""

from setuptools import find_packages, setup

setup(
    packages=[*find_packages(include=["SplineWorkbench*"]), "SplineWorkbench.data"],
    package_dir={"SplineWorkbench.data": "data"},
    package_data={"SplineWorkbench.data": ["**/*.yaml"]},
)
