# Prints the value of each line.
while read -r line; do echo "$(($line))"; done < "$1"
