// The messages of a contract, from the JSON schema that its build writes.
import { z } from "zod";

/** `execute` and `query` are the crate's own messages, which stand at the top level. */
const KINDS = ["action", "public_query", "private_query", "execute", "query"] as const;
export type MessageKind = (typeof KINDS)[number];

/** These only carry another message. */
const ROUTES = ["sealed", "encrypted", "signed", "extension", "with_permit", "with_auth_data"];

const node = z.object({
  $ref: z.string().optional(),
  get oneOf() {
    return z.array(node).optional();
  },
  get anyOf() {
    return z.array(node).optional();
  },
  get allOf() {
    return z.array(node).optional();
  },
  enum: z.array(z.unknown()).optional(),
  required: z.array(z.string()).optional(),
});
type Node = z.infer<typeof node>;

const contractSchema = z.object({
  properties: z.looseObject({ action: z.unknown(), execute: z.unknown(), query: z.unknown() }),
  definitions: z.record(z.string(), z.unknown()),
});

export function messagesOf(schema: unknown): { name: string; kind: MessageKind }[] {
  const parsed = contractSchema.safeParse(schema);
  if (!parsed.success) {
    throw new TypeError(`This is not the schema of a Sealgate contract: ${z.prettifyError(parsed.error)}`);
  }
  const { properties, definitions } = parsed.data;
  const variants = ({ $ref, oneOf, anyOf, allOf, ...leaf }: Node): string[] => {
    if ($ref) return variants(node.parse(definitions[$ref.replace("#/definitions/", "")]));
    return (oneOf ?? anyOf ?? allOf)?.flatMap(variants) ?? leaf.enum?.map(String) ?? leaf.required ?? [];
  };
  return KINDS.flatMap((kind) =>
    variants(node.parse(properties[kind] || {}))
      .filter((name) => !((kind === "execute" || kind === "query") && ROUTES.includes(name)))
      .map((name) => ({ name, kind })),
  );
}
