"""Tries every profile of a home with Oracle's Python SDK. It reads one question a line, and answers each in a line."""

import configparser
import json
import os
import sys

import oci
from cryptography.hazmat.primitives import serialization as forms
from cryptography.hazmat.primitives.asymmetric import rsa
from oci.identity_domains import IdentityDomainsClient
from oci.regions_definitions import REGION_REALMS, REGIONS_SHORT_NAMES


def new_key(passphrase):
    key = rsa.generate_private_key(65537, 2048)
    plain, locked = forms.NoEncryption(), forms.BestAvailableEncryption(passphrase.encode())
    kinds = forms.PrivateFormat

    def written(kind, protection):
        return key.private_bytes(forms.Encoding.PEM, kind, protection).decode()

    return {
        "plain": written(kinds.PKCS8, plain),
        "older": written(kinds.TraditionalOpenSSL, plain),
        "locked": written(kinds.PKCS8, locked),
        "older-locked": written(kinds.TraditionalOpenSSL, locked),
        "ssh": written(kinds.OpenSSH, plain),
        "public": key.public_key().public_bytes(forms.Encoding.PEM, forms.PublicFormat.SubjectPublicKeyInfo).decode(),
    }


def try_profile(location, name, url):
    config = oci.config.from_file(location, name)
    if "delegation_token_file" in config:
        raise SystemExit("the SDK would ask a cloud instance's metadata service")
    client = IdentityDomainsClient(
        config,
        service_endpoint=url,
        retry_strategy=oci.retry.NoneRetryStrategy(),
        circuit_breaker_strategy=oci.circuit_breaker.NoCircuitBreakerStrategy(),
    )
    client.list_my_api_keys()
    region = config["region"].lower()
    with open(os.path.expanduser(config["key_file"]), "rb") as key:
        is_locked = b"ENCRYPTED" in key.read()
    return {
        "user": config["user"],
        "fingerprint": config["fingerprint"],
        "region": region,
        "realm": REGION_REALMS.get(REGIONS_SHORT_NAMES.get(region, region)),
        "isLocked": is_locked,
    }


def try_home(variables, folder, file, url):
    os.environ.clear()
    os.environ.update(variables)
    os.chdir(folder)
    # Oracle's CLI hands the SDK the value of its own variable.
    location = file or variables.get("OCI_CLI_CONFIG_FILE") or oci.config.DEFAULT_LOCATION
    found = os.path.abspath(oci.config._get_config_path_with_fallback(location))
    parser = configparser.ConfigParser(interpolation=None)
    try:
        parser.read(found)
    except (configparser.Error, UnicodeError):
        return {"file": found, "working": {}}
    working = {}
    for name in parser:
        try:
            working[name] = try_profile(location, name, url)
        except Exception:
            continue
    return {"file": found, "working": working}


for line in sys.stdin:
    question = json.loads(line)
    answer = new_key(**question) if "passphrase" in question else try_home(**question)
    print(json.dumps(answer), flush=True)
