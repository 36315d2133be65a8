// No engine runs here: these check that the files agree with each other and with the programs.
import { existsSync } from "node:fs";
import { loadConfig } from "@sealgate/relayer";
import { mnemonicWallet } from "@sealgate/sdk";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { pathOf, read } from "./files.ts";

interface Service {
  readonly build?: { readonly target: string };
  readonly profiles?: string[];
  readonly ports?: string[];
  readonly volumes?: string[];
  readonly secrets?: (string | { source: string; target: string })[];
  readonly environment?: Record<string, string>;
  readonly healthcheck?: object;
  readonly read_only?: boolean;
}

const compose = parse(read("compose.yaml"), { merge: true });
const services = Object.entries<Service>(compose.services);
const dockerfile = read("Dockerfile");
const stageOf = (target: string) =>
  dockerfile.split(/^FROM /m).find((stage) => stage.includes(` AS ${target}\n`));

it("ports are published on loopback, each once", () => {
  const published = services.flatMap(([, { ports = [] }]) => ports.map((port) => port.replace(/:\d+$/, "")));
  expect(published.filter((address) => !address.startsWith("127.0.0.1:"))).toEqual([]);
  expect(new Set(published).size).toBe(published.length);
});

it.each(services)(
  "%s finds its mounts and secrets",
  (_name, { build, volumes = [], secrets = [], environment }) => {
    const sources = volumes.map((volume) => volume.split(":")[0] ?? "");
    expect(sources.filter((source) => !(source in compose.volumes || existsSync(pathOf(source))))).toEqual(
      [],
    );
    const mounted = secrets.map((secret) =>
      typeof secret === "string" ? { source: secret, target: secret } : secret,
    );
    expect(Object.keys(compose.secrets)).toEqual(expect.arrayContaining(mounted.map(({ source }) => source)));
    const settings = [...Object.values(environment ?? {}), build && stageOf(build.target)].join(" ");
    const wanted = Array.from(settings.matchAll(/\/run\/secrets\/([\w.]+)/g), ([, file]) => file);
    expect(mounted.map(({ target }) => target)).toEqual(expect.arrayContaining(wanted));
  },
);

it.each(services.filter(([, { profiles }]) => !profiles?.includes("local")))(
  "%s is read-only and has a health check",
  (_name, service) => {
    expect(service.read_only).toBe(true);
    if (service.build) expect(stageOf(service.build.target)).toMatch(/^runtime .*^HEALTHCHECK/ms);
    else expect(service.healthcheck).toBeDefined();
  },
);

it("the image is built with the workspace's pnpm, from files that exist", () => {
  expect(dockerfile).toContain(`pnpm@${/PNPM_VERSION = "(.+)"/.exec(read("../../scripts/pnpm.mjs"))?.[1]}\n`);
  const sent = Array.from(read("../../.dockerignore").matchAll(/^!([^*\n]+)$/gm), ([, file]) => file);
  expect(sent.filter((file) => !existsSync(pathOf(`../../${file}`)))).toEqual([]);
  const copied = Array.from(
    dockerfile.matchAll(/^COPY (?!--from|\. )(?:--\S+ )?(.+) \S+$/gm),
    ([, list = ""]) => list.split(" "),
  );
  expect(sent).toEqual(expect.arrayContaining(copied.flat()));
});

it("the clerk's image is sent all that the command is bundled from", () => {
  const bundler = read("../../scripts/bundle.mjs");
  const [, table = ""] = /FOLDERS = \{(.*?)\}/s.exec(bundler) ?? [];
  const needed = [
    ...Array.from(table.matchAll(/: "(.+?)"/g), ([, folder]) => `${folder}/src`),
    ...Array.from(bundler.matchAll(/from "\.\/(.+?)"/g), ([, script]) => `scripts/${script}`),
  ];
  expect(needed).toEqual(expect.arrayContaining(["infra/clerk/src", "scripts/pnpm.mjs"]));
  expect(needed.filter((path) => !read("../../.dockerignore").includes(`!${path}\n`))).toEqual([]);
});

it.each(["relayer.toml", "local/relayer.toml"])(
  "%s parses, and listens where Prometheus looks",
  async (file) => {
    const { http, queue } = await loadConfig(pathOf(file));
    const replicas = services.filter(([, { build }]) => build?.target === "relayer");
    expect(parse(read("prometheus/prometheus.yml")).scrape_configs[0].static_configs[0].targets).toEqual(
      replicas.map(([name]) => `${name}:${http.port}`),
    );
    expect([http.host, queue.redis_url_env]).toEqual(["0.0.0.0", "REDIS_URL"]);
  },
);

it.each([
  ["source", "localosmosis"],
  ["secret", "localsecret"],
])("the local %s chain is described alike everywhere, and funds both keys", async (side, service) => {
  const { chainId, prefix, rpc, rest, channel } = JSON.parse(read("local/chains.json"))[side];
  const { chains, paths } = await loadConfig(pathOf("local/relayer.toml"));
  expect(chains).toContainEqual(
    expect.objectContaining({ id: chainId, prefix, rpc: [`http://${service}:26657`] }),
  );
  expect([paths[0]?.a, paths[0]?.b]).toContainEqual({ chain: chainId, channel, port: "transfer" });
  expect(compose.services[service].ports).toEqual([
    `${new URL(rpc).host}:26657`,
    `${new URL(rest).host}:1317`,
  ]);
  for (const file of ["local/user.mnemonic", "local/relayer.mnemonics"]) {
    const { address } = await mnemonicWallet(read(file).replace(/#.*/, "").trim(), { prefix });
    expect(read(`local/${service}.sh`)).toContain(address);
  }
});
