"""Gives equal values in toml-test's tagged JSON one spelling, by Falderal's server protocol.

It reads the spellings that the suite's runner reads, which are those of Go's standard library.
"""

import datetime
import json
import math
import re
import sys

DIGITS = r"\d+(?:_\d+)*"
HEX_DIGITS = r"[\da-f]+(?:_[\da-f]+)*"
DECIMAL = rf"[+-]?({DIGITS}(\.({DIGITS})?)?|\.{DIGITS})(e[+-]?{DIGITS})?"
HEX = rf"[+-]?0x(_?{HEX_DIGITS}(\.({HEX_DIGITS})?)?|\.{HEX_DIGITS})p[+-]?{DIGITS}"

DATE = r"(?P<year>\d{4})-(?P<month>\d\d)-(?P<day>\d\d)"
TIME = r"(?P<hour>\d\d?):(?P<minute>\d\d):(?P<second>\d\d)(?:[.,](?P<fraction>\d+))?"
OFFSET = r"(?:[Zz]|(?P<sign>[+-])(?P<hours>[01]\d|2[0-4]):(?P<minutes>[0-5]\d|60))"

# For each type, what may be read and how it is written.
MOMENTS = {
    "datetime": (f"{DATE}[Tt ]{TIME}{OFFSET}", "{date}T{time}Z"),
    "datetime-local": (f"{DATE}[Tt ]{TIME}", "{date}T{time}"),
    "date-local": (DATE, "{date}"),
    "time-local": (TIME, "{time}"),
}


def number(text: str) -> str:
    if re.fullmatch(r"[+-]*nan", text):
        return "nan"
    if re.fullmatch(r"[+-]?inf(inity)?", text):
        return repr(float(text))
    if re.fullmatch(HEX, text, re.ASCII):
        read = float.fromhex(text.replace("_", ""))
    elif re.fullmatch(DECIMAL, text, re.ASCII):
        read = float(text)
    else:
        raise ValueError("it is malformed")
    if math.isinf(read):
        raise ValueError("it is too large")
    # Adding zero turns -0.0 into 0.0, which the suite takes to be equal.
    return repr(read + 0.0)


def moment(text: str, pattern: str, layout: str) -> str:
    found = re.fullmatch(pattern, text, re.ASCII)
    if not found:
        raise ValueError("it is malformed")
    parts = {name: part for name, part in found.groupdict().items() if part}

    def field(name: str, default: int = 0) -> int:
        return int(parts.get(name, default))

    # The calendar repeats every 400 years, and datetime cannot leave the years 1 to 9999.
    shift = 2000 - field("year") // 400 * 400
    date = datetime.date(field("year") + shift, field("month", 1), field("day", 1))
    time = datetime.time(field("hour"), field("minute"), field("second"))
    offset = datetime.timedelta(hours=field("hours"), minutes=field("minutes"))
    utc = datetime.datetime.combine(date, time)
    utc += offset if parts.get("sign") == "-" else -offset
    fraction = ("." + parts.get("fraction", "")[:9]).rstrip("0").rstrip(".")
    return layout.format(
        date=f"{utc.year - shift:04}-{utc:%m-%d}", time=f"{utc:%H:%M:%S}{fraction}"
    )


def value(kind: str, text: str) -> str:
    try:
        if kind == "float":
            return number(text.lower())
        if kind in MOMENTS:
            return moment(text, *MOMENTS[kind])
    except (ValueError, OverflowError) as error:
        raise ValueError(f"{text!r} is not a {kind}: {error}") from error
    return text.lower() if kind == "bool" else text


def tree(node: object) -> object:
    if isinstance(node, list):
        return [tree(item) for item in node]
    if not isinstance(node, dict):
        return node
    kind, text = node.get("type"), node.get("value")
    if len(node) == 2 and isinstance(kind, str) and isinstance(text, str):
        return {"type": kind, "value": value(kind, text)}
    return {key: tree(item) for key, item in node.items()}


for line in sys.stdin.buffer:
    request = json.loads(line)
    try:
        document = tree(json.loads(request["body"].strip()))
        reply = {"output": json.dumps(document, indent=2, sort_keys=True)}
    except (ValueError, RecursionError) as error:
        reply = {"error": f"not tagged JSON: {error}"}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
