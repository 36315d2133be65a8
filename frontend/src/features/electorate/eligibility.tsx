import type { Membership } from "@sealgate/sdk/electorate";
import { type ReactNode, useEffect, useState } from "react";
import { NeedsWallet } from "../../account/gates.tsx";
import { formatCount } from "../../lib/text.ts";
import { useAccount } from "../../state/app.tsx";
import { Notice } from "../../ui/notice.tsx";
import { ListInput, Problems, Reading } from "./electorate-field.tsx";
import { examineList, recallList, rememberList } from "./lists.ts";
import type { Report } from "./report.ts";

interface EligibilityProps {
  readonly root: string;
  children(membership: Membership): ReactNode;
}

/** Shows its children once the connected account is proven to be on the list with this root. */
export function Eligibility(props: EligibilityProps): ReactNode {
  const { wallet } = useAccount();
  return (
    <NeedsWallet purpose="see whether you may vote">
      {wallet && <Proof voter={wallet.account} {...props} />}
    </NeedsWallet>
  );
}

function Proof({ root, voter, children }: EligibilityProps & { readonly voter: string }): ReactNode {
  const [report, setReport] = useState<Report | "reading" | undefined>("reading");
  useEffect(() => {
    void recallList(root)
      .then((file) => file && examineList({ file, voter }))
      .then(setReport, () => setReport(undefined));
  }, [root, voter]);

  async function choose(file: File | undefined): Promise<void> {
    if (!file) return;
    setReport("reading");
    const result = await examineList({ file, voter });
    if ("root" in result && result.root === root) await rememberList(root, file);
    setReport(result);
  }

  if (report === "reading") return <Reading />;
  if (report && "root" in report && report.root === root) {
    if (!report.membership) return <Notice tone="caution">This account is not on the list of voters.</Notice>;
    return (
      <>
        <Notice tone="good">
          You are on the list, with a weight of {formatCount(BigInt(report.membership.weight))}.
        </Notice>
        {children(report.membership)}
      </>
    );
  }
  return (
    <>
      <ListInput
        hint="Ask the proposal's creator for the file. It proves your weight, stays in this browser and is remembered."
        onFile={choose}
      />
      {report && (
        <div role="alert">
          {"root" in report ? (
            <Notice tone="bad">This is not the proposal's list: its voters or weights differ.</Notice>
          ) : (
            <Problems report={report} />
          )}
        </div>
      )}
    </>
  );
}
