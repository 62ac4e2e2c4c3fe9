# Checks a language of two statements: `let NAME` and `print NAME`.
function report(level, message) {
  printf "%s:%d:%d: %s: %s\n", FILENAME, FNR, length($1) + 2, level, message > "/dev/stderr"
}
$1 == "let" && ($2 in known) { report("warning", "`" $2 "` is declared again") }
$1 == "let" { known[$2] = 1 }
$1 == "print" && !($2 in known) { report("error", "cannot find `" $2 "`"); status = 1 }
END { exit status }
