"""Passes standard input through the HTML normaliser of the checkout in the current folder."""

import runpy
import sys

normalise = runpy.run_path("test/normalize.py")["normalize_html"]
sys.stdout.buffer.write(normalise(sys.stdin.buffer.read().decode()).strip().encode())
