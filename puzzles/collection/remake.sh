#!/bin/sh
# Runs the command above each puzzle of collection.odk again, and puts the
# result in its place. Run it from this folder after a change to the generator.
set -eu
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
go build -o "$work/oddoku" oddoku
sed '/^===$/,$d' collection.odk >"$work/all"
sed '1,/^===$/d' collection.odk | sed -n 's/^# name: //p; s/^# command: oddoku //p' |
	while read -r name && read -r arguments; do
		# shellcheck disable=SC2086 # the arguments are meant to be split
		"$work/oddoku" $arguments >"$work/puzzle"
		level=$("$work/oddoku" grade "$work/puzzle" | cut -d' ' -f1)
		printf '===\n# name: %s\n# level: %s\n# command: oddoku %s\n' "$name" "$level" "$arguments"
		cat "$work/puzzle"
	done >>"$work/all"
cp "$work/all" collection.odk
