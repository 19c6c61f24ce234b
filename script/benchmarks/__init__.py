"""The parts of script/benchmark. Each takes a folder to work in, and the checkouts."""
