// serve.js [PORT]: serves dist/ on loopback.
import { DIST } from "./lib/files.js";
import { serve } from "./lib/server.js";

const port = Number(process.argv[2] ?? 8080);
try {
  const { url } = await serve({ root: DIST, port });
  console.log(`Shaftwise is at ${url} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${port}; try "make run PORT=${port + 1}". ${error}`);
  process.exitCode = 1;
}
