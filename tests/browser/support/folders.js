import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A folder outside the checkout that holds the given files and is removed after test `t`. */
export function temporaryFolder(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "shaftwise-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
