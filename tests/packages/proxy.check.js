// The Windows command line under Wine, behind the proxies that Windows' settings name.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";

import { DOMAIN_HOST, freePort, Office, PROXY_HOST, REALM } from "./office.js";
import { here, profile, repository, run, startDisplay } from "./support.js";
import { boot, options, registry, shutDown, wine } from "./wine.js";

const SETTINGS = String.raw`HKCU\Software\Microsoft\Windows\CurrentVersion\Internet Settings`;
const CONNECTIONS = String.raw`${SETTINGS}\Connections`;
const NEEDED = ["/usr/sbin/squid", "/usr/sbin/krb5kdc", "/usr/bin/ntlm_auth"];
const cli = join(repository, "target/x86_64-pc-windows-gnu", profile, "selfdesk-cli.exe");
const missing = NEEDED.find((program) => !existsSync(program));
let display, office, domain, proxy, dead;

const setValue = (key, name, type, value) => wine("reg", "add", key, "/v", name, "/t", type, "/d", value, "/f");

function setInternetSettings({ ProxyServer = "", ProxyOverride = "", AutoConfigURL = "", ProxyEnable = "1" }) {
  setValue(SETTINGS, "ProxyEnable", "REG_DWORD", ProxyEnable);
  for (const [name, value] of Object.entries({ ProxyServer, ProxyOverride, AutoConfigURL })) {
    setValue(SETTINGS, name, "REG_SZ", value);
  }
}

/** The doctor's checks by name. It is not waited for in a blocking way, since this process is the domain too. */
async function doctor(settings = "ca_file = 'ca.pem'") {
  const config = office.write("config.toml", `domain = '${domain}'\nclient_id = 'client'\n${settings}`);
  const command = [cli, "doctor", "--json", "--config", `Z:${config}`];
  const env = { ...options.env, ...office.variables };
  const [output, complaints] = await new Promise((resolve) =>
    execFile("wine", command, { ...options, env }, (_, stdout, stderr) => resolve([stdout, stderr])),
  );
  assert.ok(output, complaints);
  return Object.fromEntries(JSON.parse(output).checks.map((check) => [check.name, check]));
}

async function expectRoute(route, settings) {
  const checks = await doctor(settings);
  assert.deepEqual([checks.proxy.note, checks.discovery.outcome], [route, "pass"], JSON.stringify(checks));
}

describe("proxies under Wine", { skip: missing && `${missing} is not installed` }, () => {
  before(async () => {
    office = new Office();
    await office.open();
    domain = await office.startDomain();
    proxy = await office.startSquid();
    dead = `${PROXY_HOST}:${await freePort()}`;
    display = await startDisplay();
    boot(display.name);
    // Detection would ask the real network. With no record for a connection, this value turns it off.
    assert.equal(registry(CONNECTIONS)?.DefaultConnectionSettings, undefined);
    setValue(SETTINGS, "AutoDetect", "REG_DWORD", "0");
  });

  after(() => {
    shutDown();
    display?.stop();
    office?.close();
  });

  test("ca_file is trusted, and without it the issuer is named", async () => {
    await expectRoute(null);
    const { tls } = await doctor("");
    assert.equal(tls.code, "unknown-authority");
    assert.match(tls.remedy, /issued by CN=Company/);
  });

  test("ProxyServer is followed in both its forms, while it is enabled", async () => {
    for (const ProxyServer of [proxy, `http=${dead};https=${proxy}`]) {
      setInternetSettings({ ProxyServer });
      await expectRoute(`Windows settings chose http://${proxy}`);
    }
    setInternetSettings({ ProxyServer: dead, ProxyEnable: "0" });
    await expectRoute(null);
  });

  test("ProxyOverride exempts what it lists, and nothing else", async () => {
    for (const ProxyOverride of ["<local>;*.selfdesk.test", DOMAIN_HOST]) {
      setInternetSettings({ ProxyServer: dead, ProxyOverride });
      await expectRoute("Windows settings chose a direct connection");
    }
    setInternetSettings({ ProxyServer: proxy, ProxyOverride: "<local>;*.other.test" });
    await expectRoute(`Windows settings chose http://${proxy}`);
  });

  test("AutoConfigURL comes before ProxyServer, and its list is followed in order", async () => {
    const script = await office.serveScript(`PROXY ${dead}; PROXY ${proxy}`);
    setInternetSettings({ AutoConfigURL: script, ProxyServer: dead });
    await expectRoute(
      `PAC script at ${script}, from Windows settings, chose http://${proxy}; no answer from http://${dead}`,
    );
  });

  test("ProxyServer stands in for a script that is out of reach", async () => {
    setInternetSettings({ AutoConfigURL: `http://${dead}/proxy.pac`, ProxyServer: proxy });
    const checks = await doctor();
    assert.ok(checks.proxy.note.startsWith(`Windows settings chose http://${proxy}; Not used: `), checks.proxy.note);
    assert.equal(checks.discovery.outcome, "pass");
  });

  test("proxy_script may be a file", async () => {
    office.write("own.pac", `function FindProxyForURL() { return "PROXY ${proxy}"; }`);
    const checks = await doctor("ca_file = 'ca.pem'\nproxy_script = 'own.pac'");
    assert.ok(checks.proxy.note.endsWith(`own.pac, from the proxy_script setting, chose http://${proxy}`));
    assert.equal(checks.discovery.outcome, "pass");
  });

  test("NTLM's handshake signs in to squid, and Samba checks the answer", async () => {
    const checker = "/usr/bin/ntlm_auth --helper-protocol=squid-2.5-ntlmssp --configfile=/dev/null";
    const account = "--username=ada --domain=CORP --password=right";
    const guarded = await office.startSquid(`auth_param ntlm program ${checker} ${account}`);
    setInternetSettings({ ProxyServer: guarded });
    const store = office.path("store-password.exe");
    run(["x86_64-w64-mingw32-gcc", "-municode", "-o", store, join(here, "store-password.c")]);

    wine(store, PROXY_HOST, String.raw`CORP\ada`, "wrong");
    const refused = (await doctor()).proxy;
    assert.equal(refused.code, "proxy-sign-in");
    assert.match(refused.remedy, /NTLM: the proxy did not accept the logged-in user/);
    wine(store, PROXY_HOST, String.raw`CORP\ada`, "right");
    await expectRoute(`Windows settings chose http://${guarded}; signed in with NTLM`);
  });

  test("Negotiate signs in to squid with a Kerberos ticket", async () => {
    const keytab = await office.startKdc("ada", "right");
    const checker = `/usr/lib/squid/negotiate_kerberos_auth -k ${keytab} -s HTTP/${PROXY_HOST}@${REALM} -t none`;
    const guarded = await office.startSquid(`auth_param negotiate program ${checker}`);
    setInternetSettings({ ProxyServer: guarded });
    await expectRoute(`Windows settings chose http://${guarded}; signed in with Kerberos`);
  });

  // Last, because the record stays.
  test("the record that Windows keeps for the connection comes before the plain values", async () => {
    const number = (value) => Buffer.from(Uint32Array.of(value).buffer);
    const text = (value) => Buffer.concat([number(value.length), Buffer.from(value)]);
    // Its version, a counter, and the switches for "direct" and "manual proxy". Detection is off.
    const head = [0x46, 1, 0b11].map(number);
    const record = Buffer.concat([...head, text(`https=${proxy}`), text("<local>"), text(""), Buffer.alloc(32)]);
    setInternetSettings({ ProxyServer: dead });
    setValue(CONNECTIONS, "DefaultConnectionSettings", "REG_BINARY", record.toString("hex"));
    await expectRoute(`Windows settings chose http://${proxy}`);
  });
});
