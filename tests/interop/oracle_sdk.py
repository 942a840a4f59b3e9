"""Drives the demo domain with Oracle's own SDK, and prints what it found as JSON.

Usage: oracle_sdk.py read|write|credentials, with the domain's announcement on standard input.
The tests in tests/integration/demo_domain/oracle_sdk.rs run it and judge the result.
"""

import json
import sys

from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from oci.auth.signers import SecurityTokenSigner
from oci.exceptions import ServiceError
from oci.identity_domains import IdentityDomainsClient, models
from oci.retry import NoneRetryStrategy

IDCS = "urn:ietf:params:scim:schemas:oracle:idcs:"
EVERYTHING = {"attribute_sets": ["all"]}
PYTHON_TYPES = {"str": str, "int": int, "bool": bool, "object": object}


class BearerSigner(SecurityTokenSigner):
    """Sends an OAuth access token instead of signing the request."""

    def __init__(self, token):
        self.token = token

    def __call__(self, request, enforce_content_headers=True):
        request.headers["Authorization"] = f"Bearer {self.token}"
        return request

    @property
    def without_content_headers(self):
        return self


class Audit:
    """Compares each reply as it was sent with the model that the SDK made of it."""

    def __init__(self, client):
        self.models_seen = set()
        self.departures = set()
        self.last_reply = None
        client.base_client.session.hooks["response"].append(self.remember)

    def remember(self, response, **_):
        self.last_reply = response

    def check(self, response):
        model = response.data
        self.compare(self.last_reply.json(), model, type(model).__name__, type(model).__name__)
        return model

    def compare(self, sent, parsed, declared, path):
        if declared.startswith("list[") and isinstance(sent, list):
            for sent_item, parsed_item in zip(sent, parsed):
                self.compare(sent_item, parsed_item, declared[len("list[") : -1], path)
        elif hasattr(parsed, "attribute_map") and isinstance(sent, dict):
            self.models_seen.add(declared)
            fields = {name: field for field, name in parsed.attribute_map.items()}
            for name, value in sent.items():
                if name in fields:
                    field = fields[name]
                    self.compare(value, getattr(parsed, field), parsed.swagger_types[field], f"{path}/{name}")
                else:
                    self.departures.add(f"unknown attribute {path}/{name}")
        elif parsed == "UNKNOWN_ENUM_VALUE":
            self.departures.add(f"unknown enum value {path}")
        elif not isinstance(sent, PYTHON_TYPES.get(declared, ())):
            self.departures.add(f"wrong type {path}")


def connect(domain, persona):
    signer = BearerSigner(domain["personas"][persona]["accessToken"])
    client = IdentityDomainsClient({}, service_endpoint=domain["url"], signer=signer, retry_strategy=NoneRetryStrategy())
    # A proxy in the environment must not see loopback traffic.
    client.base_client.session.trust_env = False
    return client


def read(domain):
    return {persona: read_account(connect(domain, persona)) for persona in domain["personas"]}


def read_account(client):
    audit = Audit(client)
    me = audit.check(client.get_me(**EVERYTHING))
    devices = audit.check(client.list_my_devices(**EVERYTHING))
    for list_resources in (
        client.list_my_trusted_user_agents,
        client.list_my_groups,
        client.list_my_requestable_groups,
        client.list_my_apps,
        client.list_my_requests,
        client.list_my_pending_approvals,
        client.list_my_support_accounts,
        client.list_my_api_keys,
        client.list_my_auth_tokens,
        client.list_my_smtp_credentials,
        client.list_my_customer_secret_keys,
        client.list_my_user_db_credentials,
        client.list_my_o_auth2_client_credentials,
        client.list_security_questions,
        client.list_security_question_settings,
        client.list_identity_settings,
        client.list_authentication_factor_settings,
    ):
        audit.check(list_resources())
    audit.check(client.list_password_policies(**EVERYTHING))
    return {
        "userName": me.user_name,
        "groups": len(me.groups),
        "devices": [device.display_name for device in devices.resources],
        "modelsSeen": sorted(audit.models_seen),
        "departures": sorted(audit.departures),
    }


def write(domain):
    client = connect(domain, "healthy")
    audit = Audit(client)
    version = client.get_me().data.meta.version
    profile = patch(
        ("REPLACE", "nickName", "Mara"),
        ("ADD", "phoneNumbers", [{"type": "home", "value": "+44 20 7946 0555"}]),
        ("REMOVE", 'phoneNumbers[type eq "work"]', None),
    )
    patched = audit.check(client.patch_me(patch_op=profile, if_match=version))
    stale = refusal(lambda: client.patch_me(patch_op=profile, if_match=version))

    change = models.MePasswordChanger(
        schemas=[IDCS + "MePasswordChanger"],
        old_password=domain["personas"]["healthy"]["password"],
        password="Chosen-by-the-SDK-7",
    )
    audit.check(client.put_me_password_changer(me_password_changer=change))

    first, second = client.list_my_devices().data.resources
    audit.check(client.patch_my_device(second.id, patch_op=patch(("REPLACE", "displayName", "Renamed by the SDK"))))
    client.delete_my_device(first.id)
    return {
        "nickName": patched.nick_name,
        "staleWrite": stale,
        "lastDevice": refusal(lambda: client.delete_my_device(second.id)),
        "departures": sorted(audit.departures),
    }


def credentials(domain):
    """Creates, renames, reads and deletes one of each kind, and fills its quota."""
    client = connect(domain, "new-starter")
    audit = Audit(client)
    scopes = [models.MyOAuth2ClientCredentialScopes(audience="https://example.com", scope="read")]
    kinds = {
        "my_api_key": lambda: models.MyApiKey(schemas=[IDCS + "apikey"], key=new_public_key()),
        "my_auth_token": lambda: models.MyAuthToken(schemas=[IDCS + "authToken"]),
        "my_smtp_credential": lambda: models.MySmtpCredential(schemas=[IDCS + "smtpCredential"]),
        "my_customer_secret_key": lambda: models.MyCustomerSecretKey(schemas=[IDCS + "customerSecretKey"]),
        "my_user_db_credential": lambda: models.MyUserDbCredential(
            schemas=[IDCS + "UserDbCredentials"], db_password="Chosen-by-the-SDK-7"
        ),
        "my_o_auth2_client_credential": lambda: models.MyOAuth2ClientCredential(
            schemas=[IDCS + "oauth2ClientCredential"], name="sdk", scopes=scopes
        ),
    }
    found = {kind: exercise(client, audit, kind, new) for kind, new in kinds.items()}
    return {"kinds": found, "departures": sorted(audit.departures)}


def exercise(client, audit, kind, new):
    def create():
        return audit.check(getattr(client, f"create_{kind}")(**{kind: new()}))

    def count():
        return len(audit.check(getattr(client, f"list_{kind}s")()).resources)

    first = create()
    if hasattr(client, f"patch_{kind}"):
        getattr(client, f"patch_{kind}")(first.id, patch_op=patch(("REPLACE", "description", "Renamed")))
    description = audit.check(getattr(client, f"get_{kind}")(first.id)).description
    while count() <= 10 and refusal(create) is None:
        pass
    quota = count()
    getattr(client, f"delete_{kind}")(first.id)
    return [description, quota, count()]


def new_public_key():
    public = rsa.generate_private_key(public_exponent=65537, key_size=2048).public_key()
    return public.public_bytes(Encoding.PEM, PublicFormat.SubjectPublicKeyInfo).decode()


def patch(*operations):
    return models.PatchOp(
        schemas=["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
        operations=[models.Operations(op=op, path=path, value=value) for op, path, value in operations],
    )


def refusal(call):
    """The status with which a call was refused, or None if it went through."""
    try:
        call()
    except ServiceError as error:
        return error.status
    return None


if __name__ == "__main__":
    task = {"read": read, "write": write, "credentials": credentials}[sys.argv[1]]
    json.dump(task(json.load(sys.stdin)), sys.stdout)
