packages:
  - packages/*
  - apps/*

# Its binary comes as an optional dependency, so the install script is not needed.
ignoredBuiltDependencies:
  - esbuild
