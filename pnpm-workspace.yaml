packages:
  - packages/*
  - benchmarks

allowBuilds:
  esbuild: false
