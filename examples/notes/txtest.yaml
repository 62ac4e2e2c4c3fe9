bin: bin
strict: true
paths: tests/*.txt
setup-once: start-server.txt
