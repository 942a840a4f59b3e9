"""One get_me by Oracle's SDK, as a whole process. Usage: get_me.py URL TOKEN"""

import sys

from oci.auth.signers import SecurityTokenSigner
from oci.identity_domains import IdentityDomainsClient


class Bearer(SecurityTokenSigner):
    def __init__(self, token):
        self.token = token

    def __call__(self, request, enforce_content_headers=True):
        request.headers["Authorization"] = f"Bearer {self.token}"
        return request


url, token = sys.argv[1:]
print(IdentityDomainsClient({}, service_endpoint=url, signer=Bearer(token)).get_me().data.user_name)
