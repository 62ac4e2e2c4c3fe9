# RUN: @shell @file > @tempfile && cat -n @tempfile

# A value is stored from the register that it was loaded into.
# CHECK: load [[reg:r\d+]], 42
# CHECK-NEXT: store $$reg, answer
echo 'answer = 42' | awk '{ print "load r" NR ", " $3; print "store r" NR ", " $1 }'
