// A company network on loopback: a domain behind TLS, a server for scripts, squid and a KDC.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";

import { run } from "./support.js";

export const DOMAIN_HOST = "id.selfdesk.test";
export const PROXY_HOST = "proxy.selfdesk.test";
export const REALM = "SELFDESK.TEST";

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

export async function freePort() {
  const server = net.createServer();
  const port = await listen(server);
  await once(server.close(), "close");
  return port;
}

export class Office {
  // Open to all, because squid gives up root's rights.
  folder = mkdtempSync(join(tmpdir(), "selfdesk-office-"));
  #stops = [];

  /** Every name comes from a file, and Kerberos asks DNS for nothing. */
  async open() {
    chmodSync(this.folder, 0o777);
    this.kdcPort = await freePort();
    const kdc = `127.0.0.1:${this.kdcPort}`;
    const kerberos = `[libdefaults]
      default_realm = ${REALM}
      dns_lookup_kdc = false
      dns_lookup_realm = false
      dns_uri_lookup = false
      dns_canonicalize_hostname = false
      rdns = false
      [realms]
      ${REALM} = {
        kdc = ${kdc}
        kdc_listen = ${kdc}
        kdc_tcp_listen = ${kdc}
        database_name = ${this.path("principals")}
        key_stash_file = ${this.path("stash")}
      }\n`;
    this.variables = {
      LD_PRELOAD: "libnss_wrapper.so",
      NSS_WRAPPER_HOSTS: this.write("hosts", `127.0.0.1 ${DOMAIN_HOST}\n127.0.0.1 ${PROXY_HOST}\n`),
      KRB5_CONFIG: this.write("krb5.conf", kerberos),
      KRB5_KDC_PROFILE: this.path("krb5.conf"),
      KRB5CCNAME: `FILE:${this.path("tickets")}`,
    };
    this.options = { cwd: this.folder, env: { PATH: `${process.env.PATH}:/usr/sbin`, ...this.variables } };
  }

  close() {
    for (const stop of this.#stops) stop();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  path(name) {
    return join(this.folder, name);
  }

  write(name, content) {
    writeFileSync(this.path(name), content);
    chmodSync(this.path(name), 0o644);
    return this.path(name);
  }

  /** It answers discovery alone. Its certificate comes from the authority in `ca.pem`. */
  async startDomain() {
    const request = "openssl req -x509 -newkey rsa:2048 -nodes -days 2";
    const issued = `-CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName=DNS:${DOMAIN_HOST}`;
    run(`${request} -subj /CN=Company -keyout ca.key -out ca.pem`.split(" "), this.options);
    run(`${request} -subj /CN=Domain -keyout domain.key -out domain.pem ${issued}`.split(" "), this.options);
    const identity = { key: readFileSync(this.path("domain.key")), cert: readFileSync(this.path("domain.pem")) };
    const discovery = JSON.stringify({ authorization_endpoint: "/authorize", token_endpoint: "/token" });
    return `https://${DOMAIN_HOST}:${await this.#serve(https.createServer(identity), discovery)}`;
  }

  async serveScript(list) {
    const script = `function FindProxyForURL(url, host) { return dnsDomainIs(host, ".test") ? "${list}" : "DIRECT"; }`;
    return `http://127.0.0.1:${await this.#serve(http.createServer(), script)}/proxy.pac`;
  }

  /** With `schemes`, which are `auth_param` lines, it lets through only those who sign in. */
  async startSquid(schemes = "") {
    const port = await freePort();
    const name = `selfdesk${process.pid}x${port}`;
    const config = `http_port 127.0.0.1:${port}
      visible_hostname ${PROXY_HOST}
      hosts_file ${this.path("hosts")}
      dns_nameservers 127.0.0.1
      udp_incoming_address 127.0.0.1
      pinger_enable off
      netdb_filename none
      pid_filename none
      cache_mem 0
      max_filedescriptors 1024
      cache_log ${this.path(`${name}.log`)}
      access_log none
      ${schemes}
      acl welcome ${schemes ? "proxy_auth REQUIRED" : "src 127.0.0.1"}
      http_access allow welcome
      http_access deny all\n`;
    await this.#start(["squid", "-N", "-n", name, "-f", this.write(`${name}.conf`, config)], port);
    // A squid that is killed leaves its shared memory behind.
    this.#stops.push(() => {
      for (const file of readdirSync("/dev/shm")) if (file.startsWith(`${name}-`)) rmSync(join("/dev/shm", file));
    });
    return `${PROXY_HOST}:${port}`;
  }

  /** Gets the user a ticket, and gives the proxy's keytab. */
  async startKdc(user, password) {
    run(["kdb5_util", "create", "-s", "-P", password], this.options);
    run(["kadmin.local", "add_principal", "-pw", password, user], this.options);
    run(["kadmin.local", "add_principal", "-randkey", `HTTP/${PROXY_HOST}`], this.options);
    run(["kadmin.local", "ktadd", "-k", "proxy.keytab", `HTTP/${PROXY_HOST}`], this.options);
    chmodSync(this.path("proxy.keytab"), 0o644);
    await this.#start(["krb5kdc", "-n"], this.kdcPort);
    run(["kinit", user], { ...this.options, input: `${password}\n` });
    return this.path("proxy.keytab");
  }

  #serve(server, body) {
    server.on("request", (_, response) => response.end(body));
    this.#stops.push(() => server.close().closeAllConnections());
    return listen(server);
  }

  async #start([program, ...args], port) {
    const server = spawn(program, args, { ...this.options, stdio: "ignore" });
    this.#stops.push(() => server.kill("SIGKILL"));
    for (;;) {
      assert.equal(server.exitCode ?? server.signalCode, null, `${program} has ended`);
      const probe = net.connect(port, "127.0.0.1");
      const isUp = await once(probe, "connect").then(Boolean, () => false);
      probe.destroy();
      if (isUp) return;
      await sleep(50);
    }
  }
}
