import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { decodeElectorate } from "@sealgate/sdk/electorate";
import { expect, onTestFinished, test } from "vitest";
import { memoryIn } from "../../cli/src/commands/proposal/teller-memory.ts";
import { fixtureSets } from "./fixture.ts";

// Release 0.1.0 has no clerk.
const sets = fixtureSets().filter(({ path }) => existsSync(path("clerk.json")));

test.each(sets)(
  "the list and the teller's record that the clerk of $release kept still open",
  async ({ json }) => {
    const { root, rulesHash, tallyHash, files } = json("clerk.json");
    const folder = mkdtempSync(join(tmpdir(), "sealgate-clerk-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, content] of Object.entries<string>(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content, "base64");
    }
    const list = decodeElectorate(readFileSync(join(folder, `public/electorates/${root}.bin`)));
    expect(list).toMatchObject({ root, size: 2, totalWeight: 600n });

    // The CLI keeps the same record.
    const key =
      Object.keys(files)
        .find((name) => name.startsWith("certified/"))
        ?.replace(/\.json$/, "") ?? "";
    expect(await memoryIn(folder).keepFirst(key, "another")).toBe(`rules ${rulesHash}, tally ${tallyHash}`);
  },
);
