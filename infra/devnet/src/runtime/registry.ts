import type { Any } from "cosmjs-types/google/protobuf/any";
import {
  type Context,
  decodeAddress,
  encode,
  type JsonObject,
  type Message,
  type MessageDefinition,
  type Module,
  messageOf,
  protoJson,
  type QueryDefinition,
  type Router,
  sdkErrors,
} from "../app/index.ts";

/** Finds the module behind a message or a query. */
export class Registry implements Router {
  readonly queries = new Map<string, QueryDefinition>();
  private readonly messages = new Map<string, { definition: MessageDefinition; module: string }>();

  constructor(
    modules: readonly Module[],
    private readonly prefix: string,
  ) {
    for (const { name, messages = [], queries = [] } of modules) {
      for (const definition of messages) this.messages.set(definition.typeUrl, { definition, module: name });
      for (const query of queries) this.queries.set(query.path, query);
    }
  }

  decode({ typeUrl, value }: Any): Message {
    const { codec } = this.find(typeUrl).definition;
    try {
      return { typeUrl, value: codec.decode(value) };
    } catch (error) {
      throw sdkErrors.txDecode(messageOf(error));
    }
  }

  signers({ typeUrl, value }: Message): Uint8Array[] {
    const signers = this.find(typeUrl).definition.signers(value);
    return signers.map((signer) =>
      typeof signer === "string" ? decodeAddress(this.prefix, signer) : signer,
    );
  }

  validate({ typeUrl, value }: Message): void {
    this.find(typeUrl).definition.validateBasic?.(value, this.prefix);
  }

  dispatch(ctx: Context, message: Message): Any {
    this.validate(message);
    return this.run(ctx, message);
  }

  /** Runs a message that is already validated. */
  run(ctx: Context, { typeUrl, value }: Message): Any {
    const { definition } = this.find(typeUrl);
    const response = definition.handle(ctx, value);
    return { typeUrl: `${typeUrl}Response`, value: encode(definition.response, response) };
  }

  query(ctx: Context, path: string, request: Uint8Array): Uint8Array {
    const query = this.queries.get(path);
    if (!query) throw sdkErrors.unknownRequest("unknown query path");
    return encode(query.response, query.handle(ctx.branch().ctx, query.request.decode(request)));
  }

  moduleOf({ typeUrl }: Message): string {
    return this.find(typeUrl).module;
  }

  amino({ typeUrl, value }: Message): { type: string; value: JsonObject } {
    const amino = this.find(typeUrl).definition.amino?.(value, this.prefix);
    if (!amino) throw sdkErrors.unauthorized(`${typeUrl} cannot be signed in amino mode`);
    return amino;
  }

  json({ typeUrl, value }: Message): JsonObject {
    return {
      "@type": typeUrl,
      ...(this.find(typeUrl).definition.json?.(value, this.prefix) ?? protoJson(value)),
    };
  }

  private find(typeUrl: string): { definition: MessageDefinition; module: string } {
    const found = this.messages.get(typeUrl);
    if (!found) throw sdkErrors.txDecode(`unable to resolve type URL ${typeUrl}`);
    return found;
  }
}
