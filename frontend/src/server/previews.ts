// Titles and link previews. They are all that this server reads from the chain, and all of it is public.
import { connect, type Gateway } from "@sealgate/sdk";
import type { Metadata } from "next";
import { summaryOf } from "../lib/summary.ts";
import { MINUTE, SECOND } from "../lib/time.ts";
import { loadNetwork } from "./network.ts";

export const TAGLINE = "Vote, pay and bid confidentially from Osmosis.";

const PATIENCE_MS = 3 * SECOND;
const KEPT_MS = 10 * MINUTE;
const MOST_KEPT = 500;
/** So that a crawler cannot flood the node through this server. */
const MOST_AT_ONCE = 8;

interface Subject {
  readonly name: string;
  readonly description: string;
}

type Read = (gateway: Gateway) => Promise<Subject | undefined>;

const kept = new Map<string, { readonly at: number; readonly metadata: Metadata }>();
let reading = 0;

export function pageMetadata(title: string, description = TAGLINE): Metadata {
  return {
    title,
    description,
    openGraph: { title, description, siteName: "Sealgate", type: "website", images: "/apple-icon.png" },
    twitter: { card: "summary" },
  };
}

/** `label`, such as "Proposal 4", is the title when the chain does not give a better one in time. */
export async function previewOf(label: string, read: Read): Promise<Metadata> {
  const network = loadNetwork();
  if (!network) return pageMetadata(label);
  const key = JSON.stringify([network.secret.rest, network.gateway.address, label]);
  const known = kept.get(key);
  if (known && Date.now() - known.at < KEPT_MS) return known.metadata;

  const subject = await patiently(() => read(connect(network)));
  if (!subject) return known?.metadata ?? pageMetadata(label);
  const metadata = pageMetadata(subject.name, summaryOf(subject.description) || undefined);
  kept.delete(key);
  kept.set(key, { at: Date.now(), metadata });
  for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(oldest);
  return metadata;
}

function patiently(read: () => Promise<Subject | undefined>): Promise<Subject | undefined> {
  return new Promise((resolve) => {
    if (reading >= MOST_AT_ONCE) return resolve(undefined);
    reading += 1;
    const timer = setTimeout(resolve, PATIENCE_MS, undefined);
    read()
      .then(resolve, () => resolve(undefined))
      .finally(() => {
        reading -= 1;
        clearTimeout(timer);
      });
  });
}
