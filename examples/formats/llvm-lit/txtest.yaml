paths: '*.test'
format: llvm-lit
features:
  - stable-sort
substitutions:
  - '%order=env LC_ALL=C sort'
