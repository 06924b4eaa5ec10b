packages:
  - packages/*
  - tools/*

# zeromq, a benchmark peer, ships its binaries in the package and needs no install step.
ignoredBuiltDependencies:
  - zeromq
