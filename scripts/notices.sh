#!/bin/sh
# Prints the notices of all that the programs in BIN hold of others' work: notices.sh BIN
# The modules are those that the programs themselves list, so they are right for each platform.
set -eu

heading() { printf '\n======== %s\n\n' "$1"; }

echo "These programs contain the following work of others."

heading "Tables"
cat scripts/table-notices.txt

heading "The Go runtime and standard library, $(go env GOVERSION)"
cat "$(go env GOROOT)/LICENSE"

built=$(go version -m "$1")
for module in $(echo "$built" | awk '$1 == "dep" { print $2 "@" $3 }' | LC_ALL=C sort -u); do
	heading "$module"
	folder=$(go list -m -f '{{.Dir}}' "${module%@*}")
	texts=$(cd "$folder" && find . -maxdepth 1 -type f | grep -iE '/(licen[cs]e|copying|notice|patents)' | LC_ALL=C sort)
	if [ -z "$texts" ]; then
		echo "$module has no licence file" >&2
		exit 1
	fi
	for text in $texts; do
		cat "$folder/$text"
		echo
	done
done
