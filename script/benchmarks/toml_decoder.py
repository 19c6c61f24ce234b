"""A decoder for the TOML recipe, on Python's own parser: TOML in, tagged JSON out."""

import datetime
import json
import sys
import tomllib

TYPES = {
    bool: "bool",
    int: "integer",
    float: "float",
    str: "string",
    datetime.date: "date-local",
    datetime.time: "time-local",
}


def tagged(value: object) -> object:
    if isinstance(value, dict):
        return {key: tagged(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return [tagged(inner) for inner in value]
    if isinstance(value, datetime.datetime):
        kind = "datetime" if value.tzinfo else "datetime-local"
        return {"type": kind, "value": value.isoformat()}
    text = str(value).lower() if isinstance(value, bool) else str(value)
    return {"type": TYPES[type(value)], "value": text}


if __name__ == "__main__":
    try:
        print(json.dumps(tagged(tomllib.load(sys.stdin.buffer))))
    except ValueError as error:
        sys.exit(str(error))
