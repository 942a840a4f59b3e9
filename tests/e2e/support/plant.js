// Rewrites every free-text field of a stored sample account.
import { extension } from "./domain.js";

const ENTERPRISE = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User";

function rewrite(items, names, change) {
  for (const item of [items ?? []].flat()) {
    for (const name of names ?? Object.keys(item)) if (typeof item[name] === "string") item[name] = change(item[name]);
  }
}

/** The personal details. */
export function plant({ user, devices, trustedAgents, requests }, change) {
  user[extension("posix")] = { homeDirectory: "/home/sample", gecos: "Sample" };
  rewrite(user, ["displayName", "nickName", "title"], change);
  rewrite(
    [user.name, user[ENTERPRISE], user[ENTERPRISE]?.manager, user[extension("posix")]].filter(Boolean),
    null,
    change,
  );
  rewrite([...user.emails, ...(user.phoneNumbers ?? [])], ["value", "display", "pendingVerificationData"], change);
  rewrite(user.addresses, ["formatted", "streetAddress", "locality", "region", "postalCode", "country"], change);
  rewrite(user[extension("securityQuestions")]?.secQuestions, ["hintText"], change);
  rewrite(user[extension("user")].accounts, ["name"], change);
  rewrite(devices, ["displayName", "phoneNumber"], change);
  rewrite(trustedAgents, ["name", "location"], change);
  rewrite(requests, ["justification"], change);
}

/** The rest of what the screens show as text. */
export function plantImpersonal({ user, devices, trustedAgents, apps, requests }, change) {
  rewrite(user, ["locale", "timezone", "userType"], change);
  rewrite([...user.groups, ...user[extension("user")].appRoles], ["display", "appName"], change);
  rewrite([...devices, ...trustedAgents], ["platform"], change);
  rewrite(
    [...apps.map(({ app }) => app), ...requests.map(({ requesting }) => requesting)],
    ["display", "description"],
    change,
  );
}
