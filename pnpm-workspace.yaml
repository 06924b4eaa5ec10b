packages:
  - packages/*
  - tools/*

# These ship their binaries in their packages and need no install step.
ignoredBuiltDependencies:
  - esbuild
  - zeromq
