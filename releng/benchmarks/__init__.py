"""The benchmarks behind releng/benchmark."""
