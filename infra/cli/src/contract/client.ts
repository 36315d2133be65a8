// A typed client from a contract's JSON schema: its types, and one method for each of its own messages.
import { compile } from "json-schema-to-typescript";
import { z } from "zod";
import { CliError, messageOf } from "../errors.ts";

interface Variants {
  readonly $ref?: string;
  readonly oneOf?: readonly Variants[];
  readonly required?: readonly string[];
}

const variants: z.ZodType<Variants> = z.lazy(() =>
  z.object({
    $ref: z.string().optional(),
    oneOf: z.array(variants).optional(),
    required: z.array(z.string()).optional(),
  }),
);
const contractSchema = z.object({
  // `true` is a schema too.
  definitions: z.record(z.string(), variants.catch({})),
  properties: z.object({
    action: variants,
    public_query: variants,
    private_query: variants,
    answers: z.object({ required: z.array(z.string()) }),
  }),
});
type ContractSchema = z.infer<typeof contractSchema>;
type Kind = "action" | "public_query" | "private_query";

/** The SDK's `balances` and `grants` send these, with the padding and the checks that keep their secrets. */
const CRATES_OWN = ["AccessAction", "AccessQuery", "LedgerAction", "LedgerQuery"];

export async function clientSource(schemaText: string, crate: string): Promise<string> {
  const schema = readSchema(schemaText);
  const types = await compile(JSON.parse(schemaText), "Contract", {
    bannerComment: "",
    additionalProperties: false,
    ignoreMinAndMaxItems: true,
    $refOptions: { resolve: { external: false } },
    style: { printWidth: 110 },
  });
  const group = (name: string, kind: Kind): string =>
    `    ${name}: {\n${namesOf(schema.properties[kind], schema)
      .map((message) => method(kind, message, schema))
      .join("")}    },`;
  return `// Generated from ${crate} by \`sealgate contract build\`. Do not edit.
import * as sdk from "@sealgate/sdk";

${types}
/** The fields of the message \`Name\`. */
type FieldsOf<Kind extends keyof Contract, Name extends string> = Extract<Contract[Kind], { [key in Name]: unknown }>[Name];

/** \`padAs\` is the same fields, with each secret at its longest, so that the envelope's length gives none away. */
export type ActionOptions<Fields> = sdk.SendOptions & { readonly funds?: sdk.Amount; readonly padAs?: Fields };

export function ${camelCase(crate)}Client(gateway: sdk.Gateway) {
  const act =
    <Fields, Answer>(name: string) =>
    (fields: Fields, { padAs, ...options }: ActionOptions<Fields> = {}): Promise<sdk.Outcome<Answer>> =>
      gateway.send({ [name]: fields }, { ...options, padAs: padAs === undefined ? undefined : { [name]: padAs } });
  return {
${group("send", "action")}
${group("query", "public_query")}
${group("privateQuery", "private_query")}
  };
}
`;
}

function method(kind: Kind, name: string, { properties }: ContractSchema): string {
  const key = JSON.stringify(name);
  const fields = `FieldsOf<"${kind}", ${key}>`;
  const answer = properties.answers.required.includes(name) ? `Contract["answers"][${key}]` : "unknown";
  const call = kind === "public_query" ? "query" : "privateQuery";
  const body =
    kind === "action"
      ? `act<${fields}, ${answer}>(${key})`
      : `(fields: ${fields}) => gateway.${call}<${answer}>({ ${key}: fields })`;
  const label = camelCase(name);
  return `      ${/^[a-z]\w*$/i.test(label) ? label : key}: ${body},\n`;
}

function namesOf({ $ref, oneOf, required }: Variants, schema: ContractSchema): string[] {
  const definition = $ref?.replace("#/definitions/", "");
  if (definition)
    return CRATES_OWN.includes(definition) ? [] : namesOf(schema.definitions[definition] ?? {}, schema);
  return oneOf?.flatMap((variant) => namesOf(variant, schema)) ?? required?.slice(0, 1) ?? [];
}

function camelCase(name: string): string {
  return name.replace(/[_-]+(.)/g, (_, letter: string) => letter.toUpperCase());
}

function readSchema(text: string): ContractSchema {
  try {
    return contractSchema.parse(JSON.parse(text));
  } catch (error) {
    throw new CliError("examples/schema.rs must print `sealgate::schema`, and nothing else.", {
      details: messageOf(error),
    });
  }
}
