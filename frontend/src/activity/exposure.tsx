import { Eye, LockKeyhole } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import type { ActionRecord } from "../state/action-record.ts";
import { useApp } from "../state/app.tsx";
import type { ActionName } from "../state/scope.ts";

/** What an action makes public beyond its envelope. */
const PUBLIC_EFFECTS: Partial<Record<ActionName, string>> = {
  create_proposal: "The proposal and its creator become public.",
  vote: "A first ballot raises the public turnout by one, and the result shows what the proposal says it will.",
  close: "The result becomes public, or with tellers the hash for them to sign.",
  certify: "That you signed becomes public, and with a majority the result.",
  cancel: "The cancellation is public.",
  enact: "The payouts, or the new settings, are public.",
  create_space: "The space and its founder become public.",
  update_space: "The new settings become public.",
  fund_space: "The treasury's public balance shows the amount, which can be matched to this by its time.",
  deposit: "The amount deposited is public.",
  withdraw:
    "The amount and the receiving address are public once the coins leave, and can be matched to this by their time.",
  create_auction: "The auction and its seller become public.",
  bid: "A first bid raises the public count of bidders by one.",
  close_auction: "The winner and the winning bid become public.",
};

/** The actual public bytes of an action beside what they hide. */
export function Exposure({ record }: { readonly record: ActionRecord }): ReactNode {
  const details = useStore(useApp().activity.store, (state) => state.details[record.id]);
  const overIbc = record.route === "ibc";
  return (
    <div className="pair even">
      <div className="exposure stack small" data-tone="caution">
        <strong className="with-icon">
          <Eye /> Anyone can see
        </strong>
        <p>
          {overIbc
            ? "Your Osmosis address sent this, and when."
            : "The sponsor submitted this, and when; not for whom."}{" "}
          The gas used hints at the kind of action. {PUBLIC_EFFECTS[record.action]}
        </p>
        <Bytes caption={overIbc ? "The transfer's memo" : "The envelope"} text={record.envelope} />
        <Bytes caption="The sealed receipt" text={record.sealedReceipt} />
      </div>
      <div className="exposure stack small" data-tone="good">
        <strong className="with-icon">
          <LockKeyhole /> Sealed inside
        </strong>
        <p className="user-text">
          {details?.summary ??
            "This browser forgot the contents when you locked, switched account or closed the tab."}
        </p>
        <Bytes caption="The signed text inside the envelope" text={details?.signedText} />
      </div>
    </div>
  );
}

function Bytes({
  caption,
  text,
}: {
  readonly caption: string;
  readonly text: string | undefined;
}): ReactNode {
  if (!text) return null;
  return (
    <figure className="stack tight">
      <figcaption className="muted">{caption}</figcaption>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <pre className="bytes" tabIndex={0}>
        {text}
      </pre>
    </figure>
  );
}
