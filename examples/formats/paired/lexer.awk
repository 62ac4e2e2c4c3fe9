# Prints the tokens of its input, up to the first character that starts none.
{
  for (rest = $0; rest != ""; rest = substr(rest, RLENGTH + 1)) {
    if (match(rest, /^ +/)) continue
    if (!match(rest, /^([a-z]+|[0-9]+|[-+*=;])/)) {
      last = "Error Token " substr(rest, 1, 1)
      exit
    }
    printf "%s,", substr(rest, 1, RLENGTH)
  }
}
END { print last ? last : "<EOF>" }
