/**
 * Reports a failure in one line. The compilers have already printed their own diagnostics; a stack trace would bury them.
 * @param {() => Promise<void>} build
 */
export async function runBuild(build) {
  try {
    await build();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    if (error instanceof Error && "signal" in error && error.signal) console.error(`It was stopped by ${error.signal}.`);
    process.exitCode = 1;
  }
}
