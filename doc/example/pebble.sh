#!/bin/sh
# Usage: sh pebble.sh PROGRAM
# The words still to do are the positional parameters, so splitting them is intended.
# shellcheck disable=SC2046,SC2086
set -f
stack='' definitions=''

fail() { echo "$1" >&2; exit 1; }
push() { stack="$1 $stack"; }
pop() {
  [ -n "$stack" ] || fail 'stack is empty'
  top=${stack%% *} stack=${stack#* }
}
pop_two() { pop; b=$top; pop; a=$top; }

set -- $(cat "$1")
while [ $# -gt 0 ]; do
  word=$1
  shift
  case $definitions in
    *"; $word : "*)
      body=${definitions#*"; $word : "}
      set -- ${body%%;*} "$@"
      continue
      ;;
  esac
  case $word in
    .) pop; echo "$top" ;;
    +) pop_two; push $((a + b)) ;;
    -) pop_two; push $((a - b)) ;;
    \*) pop_two; push $((a * b)) ;;
    /) pop_two; [ "$b" -ne 0 ] || fail 'division by zero'; push $((a / b)) ;;
    dup) pop; push "$top"; push "$top" ;;
    drop) pop ;;
    swap) pop_two; push "$b"; push "$a" ;;
    read) read -r line || [ -n "$line" ] || fail 'no more input'; push "$line" ;;
    if) pop; [ "$top" -ne 0 ] || [ $# -eq 0 ] || shift ;;
    :)
      body="; ${1-} :"
      while [ $# -gt 1 ] && shift && [ "$1" != ';' ]; do body="$body $1"; done
      [ "${1-}" = ';' ] || fail 'unfinished definition'
      definitions="$body $definitions"
      shift
      ;;
    *[!0-9-]* | ?*-*) fail "unknown word: $word" ;;
    *) push "$word" ;;
  esac
done
