"""The parts of scripts/generate.py: each module renders some of the generated files."""
