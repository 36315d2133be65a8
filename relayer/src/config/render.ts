import { stringify } from "smol-toml";
import type { z } from "zod";
import {
  type ConfigInput,
  chainSchema,
  configSchema,
  httpSchema,
  pathSchema,
  queueSchema,
  relaySchema,
  sponsorSchema,
} from "./schema.ts";

type Shape = Readonly<Record<string, z.ZodType>>;

/** Commented TOML. Settings that are not given appear as comments, with their default or an example. */
export function renderConfig(input: ConfigInput): string {
  const { version, log_level } = configSchema.shape;
  const sections = [
    table(
      "# Sealgate relayer. File names are relative to this file.\n",
      { version, log_level },
      {
        ...input,
        version: 1,
      },
    ),
    table("[queue]", queueSchema.shape, input.queue),
    table("[http]", httpSchema.shape, input.http),
    table("[relay]", relaySchema.shape, input.relay),
    ...input.chains.map((chain) => table("[[chains]]", chainSchema.shape, chain)),
    ...(input.paths ?? []).map(renderPath),
    table("[sponsor]", sponsorSchema.shape, input.sponsor),
  ];
  return sections.join("\n");
}

export function renderPath(path: z.input<typeof pathSchema>): string {
  return table("[[paths]]", pathSchema.shape, path);
}

function table(heading: string, shape: Shape, values: Readonly<Record<string, unknown>> = {}): string {
  const lines = Object.entries(shape).flatMap(([key, field]) => {
    const comment = field.description ? [`# ${field.description}`] : [];
    if (values[key] !== undefined) return [...comment, assignment(key, values[key])];
    const sample = field.safeParse(undefined).data ?? field.meta()?.example;
    return [...comment, sample === undefined ? `# ${key} =` : `# ${assignment(key, sample)}`];
  });
  return `${[heading, ...lines].join("\n")}\n`;
}

function assignment(key: string, value: unknown): string {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    return stringify({ [key]: value }).trim();
  }
  const name = /^[\w-]+$/.test(key) ? key : JSON.stringify(key);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `${name} = { ${fields.map((field) => assignment(...field)).join(", ")} }`;
}
