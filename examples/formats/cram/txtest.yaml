paths: '**/*.t'
