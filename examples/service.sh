#!/bin/sh
# A tour of the service with curl. It writes labels.zpl into the current folder.
# Start the service:  signatura serve samples/library.txt
# Then run:           sh examples/service.sh http://127.0.0.1:9970/
set -eu
link=${1:-http://127.0.0.1:9970/}

ask() {
  route=$1
  shift
  curl --silent --show-error --fail-with-body --noproxy '*' \
    --header "Authorization: Bearer ${SIGNATURA_TOKEN:-}" "$@" "${link%/}/$route"
  echo
}

post() {
  ask "$1" --header 'Content-Type: application/json' --data "$2"
}

# In JSON, each backslash of a call number is written twice.
post v1/call-numbers '{ "callNumber": "lČ\\idl\\f2\\n129340", "indicator": 7 }'
post v1/call-numbers/parse '{ "display": "Ч дл II 129340 а-ц" }'
post v1/transliterations '{ "text": "Uroš II", "to": "cyrillic" }'
post v1/checks '{ "copy": "996 #7 $d lČ\\f2\\n101 $9 500004", "functions": ["circulation"] }'
post v1/events '{ "copy": "996 #7 $d lČ\\n101 $f 4", "event": { "type": "send-to-bindery", "date": "20260331" } }'
ask v1/copies/500004
ask 'v1/neighbours/500004?count=1'
post v1/labels '{ "numbers": ["0000004"], "format": "zpl" }' >labels.zpl
