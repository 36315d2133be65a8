import { readFileSync } from "node:fs";
import { connectCcl } from "@sealgate/sdk/ccl";
import { inspectGateway } from "@sealgate/sdk/deploy";
import { seal } from "@sealgate/sdk/seal";
import { vote } from "./vote.js";

const networkJson = readFileSync(process.argv[2] ?? "", "utf8");
const { codeHash } = await inspectGateway(JSON.parse(networkJson));
console.log(
  JSON.stringify({ ballot: await vote(networkJson, 1), codeHash, loaded: [typeof seal, typeof connectCcl] }),
);
