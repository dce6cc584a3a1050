"""What scripts/accuracy and scripts/benchmark run: polynomials with known roots, verdicts and timings."""
from pathlib import Path

BUILD = Path(__file__).resolve().parents[2] / "build"
