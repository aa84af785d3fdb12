"""The speed targets, as ratios timed in one run. `make bench` runs them."""
