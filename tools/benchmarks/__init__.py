"""What tools/bench runs. The Prolog programs are in programs/benchmarks."""
