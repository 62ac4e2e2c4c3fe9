paths: '*.sh'
format: rust-lit
substitutions:
  - shell=sh -eu
