paths: README.md
