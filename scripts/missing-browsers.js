// Prints the Debian packages that would supply the programs the browser tests cannot find.
import { findProgram, PROGRAMS } from "./lib/programs.js";

const wanted = Object.values(PROGRAMS).filter((program) => !("platform" in program) || program.platform === process.platform);
const missing = wanted.filter((program) => !findProgram(program));
console.log(missing.map((program) => program.debianPackage).join(" "));
