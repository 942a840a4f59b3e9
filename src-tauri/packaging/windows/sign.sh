#!/bin/sh
# Usage: sign.sh FILE. Signs a program or an MSI in place with osslsigncode. Name it in SELFDESK_SIGN_WITH.
#
#   SELFDESK_CERTIFICATE            a .pfx file
#   SELFDESK_CERTIFICATE_PASSWORD   its password
#   SELFDESK_TIMESTAMP_URL          an RFC 3161 service; without one, the signature ends with the certificate
set -eu
file=$1
: "${SELFDESK_CERTIFICATE:?must name a .pfx file}"

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
# On the command line, the password would show in the list of processes.
printf %s "${SELFDESK_CERTIFICATE_PASSWORD-}" >"$scratch/password"

set -- -pkcs12 "$SELFDESK_CERTIFICATE" -readpass "$scratch/password" -h sha256 -n Selfdesk
if [ -n "${SELFDESK_TIMESTAMP_URL-}" ]; then
  set -- "$@" -ts "$SELFDESK_TIMESTAMP_URL"
fi
osslsigncode sign "$@" -in "$file" -out "$scratch/signed"
cp "$scratch/signed" "$file"
