// `prepare` builds an install from git. In a tarball it has nothing to do, and npm would warn about it or refuse it,
// so `prepack` takes it out of package.json and `postpack` puts it back. The same goes for `private`, which keeps
// the checkout from being published, but must not keep the tarball out of a team's own registry.
import { readFileSync, writeFileSync } from "node:fs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const { prepare = manifest.scripts.prepack.split(" && ")[0], ...others } = manifest.scripts;
const isPacking = process.argv[2] === "strip";
manifest.scripts = isPacking ? others : { prepare, ...others };
manifest.private = !isPacking;
writeFileSync("package.json", `${JSON.stringify(manifest, undefined, 4)}\n`);
