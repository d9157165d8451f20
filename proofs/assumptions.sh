#!/bin/sh
# Fails unless Coq finds each statement of Theorems.v closed: it rests on no axiom and on nothing admitted.
set -eu
cd "$(dirname "$0")"

# Print Assumptions sees only what a theorem uses, so look at the other lemmas too.
if grep -rnE --include='*.v' '\b(Admitted|Axioms?|Conjecture|Admit Obligations)\b|Unset .* Checking' . >&2; then
	echo "the lines above assume what they do not prove" >&2
	exit 1
fi

# The names come from the index that Coq wrote as it compiled the file, so no layout of the source hides one.
names=$(awk '$1 ~ /^(prf|thm|def|ax|inst)$/ { print ($3 == "<>" ? "" : $3 ".") $4 }' Theorems.glob)
test -n "$names" || { echo "Theorems.v states nothing" >&2; exit 1; }

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
{
	echo 'Require Vizing.Theorems.'
	for name in $names; do echo "Redirect \"$work/$name\" Print Assumptions Vizing.Theorems.$name."; done
} > "$work/Assumptions.v"
coqc -w none -Q . Vizing "$work/Assumptions.v"

status=0
for name in $names; do
	if [ "$(cat "$work/$name.out")" = 'Closed under the global context' ]; then
		echo "proved: $name"
	else
		echo "NOT PROVED: $name" >&2
		cat "$work/$name.out" >&2
		status=1
	fi
done
exit $status
