// A minimal system of this machine's own release, from this machine's own mirror.
import assert from "node:assert/strict";
import { join } from "node:path";

import { asRoot, run, scratch } from "./support.js";

export const root = join(scratch, "clean-root");

// Mounts and processes live in namespaces of their own, so they end with the command and nothing is
// ever mounted under the root when it is deleted.
const isolated = (command) => asRoot(["unshare", "--mount", "--pid", "--fork", "--kill-child", ...command]);

export function inRoot(command) {
  const enter = 'mount -t proc proc "$0/proc" && mount -t tmpfs tmpfs "$0/dev/shm" && chroot "$0" "$@"';
  const environment = ["env", "-i", "PATH=/usr/sbin:/usr/bin:/sbin:/bin", "DEBIAN_FRONTEND=noninteractive"];
  return isolated(["sh", "-c", enter, root, ...environment, ...command]);
}

export const aptGet = (...args) => run(inRoot(["apt-get", "--yes", "--no-install-recommends", ...args]));
export const copyIn = (file, path) => run(asRoot(["install", "-D", file, join(root, path)]));
export const write = (path, input) => run(asRoot(["tee", join(root, path)]), { input });
export const remove = () => run(asRoot(["rm", "-rf", "--one-file-system", root]));

export function create() {
  const release = run(["sh", "-c", '. /etc/os-release && printf %s "$VERSION_CODENAME"']);
  const sources = run(["apt-get", "indextargets", "--format", "$(ORIGIN) $(REPO_URI)", `Release: ${release}`]);
  const [, origin, mirror] = /^(Debian|Ubuntu) (https?:\S+)$/m.exec(sources) ?? [];
  assert.ok(mirror, `apt knows no web mirror of ${release}: run apt-get update`);

  remove();
  const components = origin === "Ubuntu" ? "main,universe" : "main";
  run(isolated(["debootstrap", "--variant=minbase", `--components=${components}`, release, root, mirror]));
  // The way to the mirror is the same from inside.
  const settings = run(["apt-config", "dump"]).match(/^Acquire::(https?::|Check-).*\n/gm) ?? [];
  write("/etc/apt/apt.conf.d/host", settings.join(""));
  copyIn("/etc/hosts", "/etc/hosts");
  write("/etc/dpkg/dpkg.cfg.d/fast", "force-unsafe-io\n");
  write("/usr/sbin/policy-rc.d", "#!/bin/sh\nexit 101\n");
  run(inRoot(["chmod", "+x", "/usr/sbin/policy-rc.d"]));
  aptGet("update");
}
