// `prepare` builds an install from git. In a tarball it has nothing to do, and npm would warn about it or refuse it,
// so `prepack` takes it out of package.json and `postpack` puts it back.
import { readFileSync, writeFileSync } from "node:fs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const { prepare = manifest.scripts.prepack.split(" && ")[0], ...others } = manifest.scripts;
manifest.scripts = process.argv[2] === "strip" ? others : { prepare, ...others };
writeFileSync("package.json", `${JSON.stringify(manifest, undefined, 4)}\n`);
