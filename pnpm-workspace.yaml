packages:
  - packages/*
  - benchmarks
  - docs/examples
  - .ci

allowBuilds:
  esbuild: false
