packages:
  - packages/*
# The manifests name each other by version, which npm understands too: it builds a git install.
linkWorkspacePackages: true
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - esbuild
