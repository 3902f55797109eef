packages:
  - packages/*
  - benchmarks
  - docs/examples

allowBuilds:
  esbuild: false
