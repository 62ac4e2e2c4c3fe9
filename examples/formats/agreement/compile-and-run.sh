# Translates each line to awk, and runs the result.
set -e
sed 's/.*/BEGIN { print & }/' "$1" > program.awk
echo "compiled $1"
awk -f program.awk
