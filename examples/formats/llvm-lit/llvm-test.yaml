# The txtest.yaml of LLVM's llvm/test.
paths:
  - '**/*.{ll,s,mir,test,txt,yaml,td,asm,py,cpp,c,ifs,ml,proftext,def,m,h}'
  - '!**/Inputs/**'
  - '!**/{CMakeLists.txt,README.txt,lit.*}'
format: llvm-lit
