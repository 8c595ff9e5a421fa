// Prints the Debian packages that would supply the programs the browser tests cannot find.
import { findProgram, PROGRAMS } from "./lib/programs.js";

const missing = Object.values(PROGRAMS).filter((program) => !findProgram(program));
console.log(missing.map((program) => program.debianPackage).join(" "));
