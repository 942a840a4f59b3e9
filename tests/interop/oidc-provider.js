// An authorization server that we did not write, with just enough of /admin/v1/Me to sign in.
// It prints its URL, and stops when its standard input closes.
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import process from "node:process";
import Provider from "oidc-provider";

const USER = "ada@example.com";

const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const issuer = `http://127.0.0.1:${server.address().port}`;

const provider = new Provider(issuer, {
  clients: [
    {
      client_id: "selfdesk",
      application_type: "native",
      token_endpoint_auth_method: "none",
      grant_types: ["authorization_code", "refresh_token"],
      redirect_uris: ["http://127.0.0.1/callback"],
    },
  ],
  scopes: ["openid", "offline_access", "urn:opc:idm:__myscopes__"],
  features: { devInteractions: { enabled: false }, revocation: { enabled: true } },
  // By default a refresh token needs prompt=consent, which Oracle does not ask for.
  issueRefreshToken: () => true,
  rotateRefreshToken: true,
  findAccount: (_context, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
  jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
  cookies: { keys: ["only for tests"] },
});

async function signInAndConsent(request, response) {
  const { params } = await provider.interactionDetails(request, response);
  const grant = new provider.Grant({ accountId: USER, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  const result = { login: { accountId: USER }, consent: { grantId: await grant.save() } };
  await provider.interactionFinished(request, response, result);
}

async function me(request, response) {
  const token = await provider.AccessToken.find(request.headers.authorization?.replace("Bearer ", ""));
  response.writeHead(token ? 200 : 401, { "content-type": "application/json" });
  const user = token && { id: "1", userName: token.accountId, active: true };
  response.end(JSON.stringify(user || { error: "invalid_token" }));
}

const oauth = provider.callback();
server.on("request", (request, response) => {
  if (request.url.startsWith("/interaction/")) return signInAndConsent(request, response);
  if (request.url.startsWith("/admin/v1/Me?")) return me(request, response);
  return oauth(request, response);
});

process.stdin.on("end", () => process.exit()).resume();
process.stdout.write(`${issuer}\n`);
