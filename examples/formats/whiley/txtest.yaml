paths: '*.test'
command: awk -f $TXTEST_ROOT/names.awk {}
diagnostics: '^(?P<file>\S+):(?P<line>\d+):(?P<column>\d+)-(?P<end>\d+): (?P<code>E\d+) (?P<message>.*)'
