"""Prints the attribute names, types and enum values of Oracle's SDK models, for the doctor's evidence."""

import inspect
import re

from oci.identity_domains import models

MODELS = {
    "Me": "Me",
    "MyDevices": "MyDevice",
    "MyTrustedUserAgents": "MyTrustedUserAgent",
    "MyApps": "MyApp",
    "MyRequests": "MyRequest",
    "MyRequestableGroups": "MyRequestableGroup",
    "MyApiKeys": "MyApiKey",
    "MyAuthTokens": "MyAuthToken",
    "MySmtpCredentials": "MySmtpCredential",
    "MyCustomerSecretKeys": "MyCustomerSecretKey",
    "MyUserDbCredentials": "MyUserDbCredential",
    "MyOAuth2ClientCredentials": "MyOAuth2ClientCredential",
    "MySupportAccounts": "MySupportAccount",
    "MyPendingApprovals": "MyPendingApproval",
    "PasswordPolicies": "PasswordPolicy",
    "SecurityQuestions": "SecurityQuestion",
    "SecurityQuestionSettings": "SecurityQuestionSetting",
    "IdentitySettings": "IdentitySetting",
    "AuthenticationFactorSettings": "AuthenticationFactorSetting",
    "AccountRecoverySettings": "AccountRecoverySetting",
}
TYPES = {"str": "string", "bool": "boolean", "int": "number", "float": "number"}


def allowed_values(model, field):
    listed = re.search(r"allowed_values = \[(.*?)\]", inspect.getsource(getattr(type(model), field).fset))
    return re.findall(r'"([^" ]+)"', listed[1]) if listed else []


def lines(model_name, parent=""):
    model = getattr(models, model_name)()
    separator = "" if not parent else ":" if parent.endswith((":User", "OCITags")) else "."
    for field, name in model.attribute_map.items():
        path = parent + separator + name
        item_type, is_list = re.subn(r"^list\[(.*)\]$", r"\1", model.swagger_types[field])
        yield " ".join([path, TYPES.get(item_type, "object") + "[]" * is_list, *allowed_values(model, field)])
        if hasattr(models, item_type):
            yield from lines(item_type, path)


if __name__ == "__main__":
    print("# Written by tests/interop/expected_attributes.py from Oracle's SDK. Each line: path, type, enum values.")
    for endpoint, model_name in MODELS.items():
        print(f"\n[{endpoint}]", *lines(model_name), sep="\n")
