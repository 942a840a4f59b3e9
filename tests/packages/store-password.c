// Wine has no logged-in user with a password. Its NTLM takes one from Credential Manager instead.
// Usage: store-password HOST USER PASSWORD
#include <windows.h>
#include <wincred.h>

int wmain(int count, wchar_t **arguments) {
  if (count != 4) return 2;
  CREDENTIALW credential = {
      .Type = CRED_TYPE_DOMAIN_PASSWORD,
      .TargetName = arguments[1],
      .UserName = arguments[2],
      .CredentialBlob = (BYTE *)arguments[3],
      .CredentialBlobSize = wcslen(arguments[3]) * sizeof(wchar_t),
      .Persist = CRED_PERSIST_LOCAL_MACHINE,
  };
  return !CredWriteW(&credential, 0);
}
