# A stand-in for tsc: it strips simple types, and objects to a string that is declared a number.
status=0
for file; do
  sed -E 's/: (number|string)//g' "$file" > "${file%.ts}.js"
  awk '/: number = "/ {
    printf "%s(%d,%d): error TS2322: A string is not a number.\n", FILENAME, FNR, index($0, "\"")
    failed = 1
  } END { exit failed }' "$file" || status=2
done
exit $status
