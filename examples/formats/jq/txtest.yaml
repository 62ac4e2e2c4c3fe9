paths: '*.test'
