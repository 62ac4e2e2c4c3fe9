paths: '*.t'
