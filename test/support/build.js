import { execFileSync } from "node:child_process";

/** Some tests run the built command, which must not be older than the source. */
export default function build() {
  execFileSync(process.execPath, ["scripts/build.js", "--no-types"], { stdio: "inherit" });
}
