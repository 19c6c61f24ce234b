# Usage: awk -f pebble.awk PROGRAM

function fail(message) { print message | "cat >&2"; exit 1 }
function push(number) { stack[++depth] = number }
function pop() { if (!depth) fail("stack is empty"); return stack[depth--] }

function next_word(    word) {
    if (!match(program, /[^ \t]+/)) return ""
    word = substr(program, RSTART, RLENGTH)
    program = substr(program, RSTART + RLENGTH)
    return word
}

function define(    name, word) {
    words[name = next_word()] = ""
    while ((word = next_word()) != ";") {
        if (word == "") fail("unfinished definition")
        words[name] = words[name] " " word
    }
}

{ program = program " " $0 }

END {
    while ((word = next_word()) != "") {
        if (word in words) program = words[word] program
        else if (word ~ /^-?[0-9]+$/) push(word + 0)
        else if (word == ".") print pop()
        else if (word == "+") push(pop() + pop())
        else if (word == "*") push(pop() * pop())
        else if (word == "-") { b = pop(); push(pop() - b) }
        else if (word == "/") { if (!(b = pop())) fail("division by zero"); push(int(pop() / b)) }
        else if (word == "dup") { a = pop(); push(a); push(a) }
        else if (word == "drop") pop()
        else if (word == "swap") { b = pop(); a = pop(); push(b); push(a) }
        else if (word == "read") { if ((getline a < "-") <= 0) fail("no more input"); push(a + 0) }
        else if (word == "if") { if (!pop()) next_word() }
        else if (word == ":") define()
        else fail("unknown word: " word)
    }
}
