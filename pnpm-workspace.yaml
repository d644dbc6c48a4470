packages:
  - packages/*

# Any script installs first when it has to, so a fresh clone needs one command.
verifyDepsBeforeRun: install

# Their install scripts only check for a binary that comes as a package anyway.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - core-js
  - esbuild
  - unrs-resolver
