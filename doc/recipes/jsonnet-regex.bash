#!/bin/bash
# Usage: jsonnet-regex.bash COMMAND [ARGUMENT]... TEST
# Runs the command. If its output matches TEST.golden_regex, prints that file in the output's place,
# which is what the recipe expects.

file=${!#}.golden_regex
[ -r "$file" ] || exec "$@"

output=$("$@" 2>&1)
status=$?
# The regex is written for an output without the positions in the standard library.
redact=$'s/(\tstd[.]jsonnet:)[0-9]*:[0-9-]*/\\1<stdlib_position_redacted>/'
if [[ $(sed -E "$redact" <<<"$output") =~ $(<"$file") ]]; then
  cat "$file"
else
  printf '%s\n' "$output"
fi
exit "$status"
