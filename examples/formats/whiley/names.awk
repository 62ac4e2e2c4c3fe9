# Checks that each `use NAME` has a `let NAME` in one of the files.
$1 == "let" { defined[$2] = 1 }
$1 == "use" {
  name[++uses] = $2
  place[uses] = FILENAME ":" FNR ":" (length($0) - length($2)) "-" (length($0) - 1)
}
END {
  for (i = 1; i <= uses; i++) {
    if (name[i] in defined) continue
    print place[i] ": E300 unknown name " name[i]
    failed = 1
  }
  exit failed
}
