# A calculator for reverse Polish notation: one sum or product a line.
{
  depth = 0
  for (i = 1; i <= NF; i++) {
    if ($i != "+" && $i != "*") {
      stack[++depth] = $i
    } else if (--depth < 1) {
      print "line " NR ": " $i " needs two operands" > "/dev/stderr"
      exit 1
    } else {
      stack[depth] = $i == "+" ? stack[depth] + stack[depth + 1] : stack[depth] * stack[depth + 1]
    }
  }
  print stack[depth]
}
