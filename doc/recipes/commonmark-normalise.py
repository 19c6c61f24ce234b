"""Serves the HTML normaliser of the checkout in the current folder, by Falderal's protocol."""

import json
import re
import runpy
import sys

normalise_html = runpy.run_path("test/normalize.py")["normalize_html"]


def normalise(marked: str) -> str:
    html = marked.removeprefix("␂").removesuffix("␃\n")
    html.encode()  # Raises an error if the output was not UTF-8.
    # The reply is compared as text, which would lose some of these and hide the rest.
    return re.sub(
        r"\r|\A\n|[ \n]\Z", lambda found: f"&#{ord(found[0])};", normalise_html(html)
    )


for line in sys.stdin.buffer:
    request = json.loads(line)
    try:
        reply = {"output": normalise(request["body"])}
    except Exception as error:  # The checkout's parser raises several kinds.
        reply = {"error": f"not readable as HTML: {error}"}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
