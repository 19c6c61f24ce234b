"""Rewrites toml-test's tagged JSON so that equal values have one spelling."""

import datetime
import json
import re
import sys


def moment(text: str) -> str:
    """A date or time in UTC. The fraction is kept as text, since datetime stops at microseconds."""
    text = text.upper().replace(" ", "T").replace("Z", "+00:00")
    fraction = re.search(r"\.(\d+)", text)
    text = re.sub(r"\.\d+", "", text)
    if re.fullmatch(r".*T.*[+-]\d\d:\d\d", text):
        epoch = datetime.datetime(1970, 1, 1, tzinfo=datetime.timezone.utc)
        text = (
            f"{(datetime.datetime.fromisoformat(text) - epoch).total_seconds():.0f} s"
        )
    nanoseconds = fraction[1][:9].rstrip("0") if fraction else ""
    return f"{text} + .{nanoseconds}" if nanoseconds else text


def value(kind: str, text: str) -> str:
    if kind == "float":
        # Adding zero turns -0.0 into 0.0, which the suite takes to be equal.
        return repr(float(text) + 0.0)
    if kind in ("datetime", "datetime-local", "date-local", "time-local"):
        return moment(text)
    return text.lower() if kind == "bool" else text


def table(fields: dict[str, object]) -> dict[str, object]:
    kind, text = fields.get("type"), fields.get("value")
    if len(fields) == 2 and isinstance(kind, str) and isinstance(text, str):
        return {"type": kind, "value": value(kind, text)}
    return fields


try:
    print(
        json.dumps(
            json.load(sys.stdin.buffer, object_hook=table), indent=2, sort_keys=True
        )
    )
except ValueError as error:
    sys.exit(f"not tagged JSON: {error}")
