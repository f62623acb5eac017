"""A circulation desk over HTTP, with nothing but Python's standard library.

Start the service:  signatura serve samples/library.txt
Then scan or type:  python3 examples/circulation-desk.py http://127.0.0.1:9970/ 500001 500004
"""

import json
import os
import sys
from typing import Any
from urllib.error import HTTPError, URLError
from urllib.parse import quote, urljoin
from urllib.request import ProxyHandler, Request, build_opener

VERDICTS: dict[str, str] = {
    "loan": "May be lent.",
    "reading-room": "Reading room only.",
    "none": "Cannot be lent.",
}


class Problem(Exception):
    """A refusal by the service. Match on `code`, and log `detail`."""

    def __init__(self, details: dict[str, Any]) -> None:
        super().__init__(details["detail"])
        self.code: str = details["code"]


def ask(link: str, path: str) -> Any:
    request = Request(urljoin(link, path))
    if token := os.environ.get("SIGNATURA_TOKEN"):
        request.add_header("Authorization", f"Bearer {token}")
    try:
        # The service is near, so a proxy that the environment names must not get the request.
        with build_opener(ProxyHandler({})).open(request, timeout=10) as response:
            return json.load(response)
    except HTTPError as error:
        raise Problem(json.load(error)) from None


def check_out(link: str, barcode: str) -> str:
    try:
        copies = ask(link, f"v1/copies/{quote(barcode, safe='')}")["copies"]
    except Problem as problem:
        if problem.code != "unknown-number":
            raise
        return "no copy has this number."
    if len(copies) > 1:
        return "several copies have this number."
    copy, loan = copies[0], copies[0]["loan"]
    verdict = [VERDICTS[loan["use"]], *(reason["message"] for reason in loan["reasons"])]
    return f"{copy.get('title', '(no title)')}, {copy['display']}\n  {' '.join(verdict)}"


def main(link: str = "http://127.0.0.1:9970/", *barcodes: str) -> None:
    # With no barcode among the arguments, a scanner types them, one a line.
    for barcode in barcodes or filter(None, map(str.strip, sys.stdin)):
        print(f"{barcode}: {check_out(link, barcode)}", flush=True)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except (Problem, URLError) as failure:
        sys.exit(f"The service did not answer the question: {failure}")
