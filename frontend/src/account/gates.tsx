import type { Gateway } from "@sealgate/sdk";
import { LockKeyhole, Wallet } from "lucide-react";
import { Fragment, type ReactNode, useState } from "react";
import { useTask } from "../lib/use-task.ts";
import { useAccount, useApp } from "../state/app.tsx";
import { type QueryKey, usePrivateQuery } from "../state/queries.ts";
import { Button } from "../ui/button.tsx";
import { Empty } from "../ui/layout.tsx";
import { Loaded, Skeleton } from "../ui/loaded.tsx";
import { Problem } from "../ui/notice.tsx";

/** Its children start afresh for each account, so nothing typed for one is shown to the next. */
export function NeedsWallet({
  purpose,
  children,
}: {
  readonly purpose: string;
  readonly children: ReactNode;
}): ReactNode {
  const { show, network } = useApp();
  const { wallet, restoring } = useAccount();
  if (wallet) return <Fragment key={wallet.account}>{children}</Fragment>;
  if (restoring) return <Skeleton what="your wallet" tall />;
  const ways = network.accounts?.length ? "a demo account, a wallet or a passkey" : "a wallet or a passkey";
  return (
    <Empty icon={Wallet} title="No account connected" text={`Connect ${ways} to ${purpose}.`}>
      <Button look="primary" onClick={() => show("connect")}>
        Connect an account
      </Button>
    </Empty>
  );
}

interface PrivateProps<Data> {
  /** Completes "Unlock to read …". */
  readonly what: string;
  readonly query: QueryKey;
  read(gateway: Gateway): Promise<Data>;
  children(data: Data): ReactNode;
}

/** Something only the user can read, or the way to unlock it. */
export function Private<Data>(props: PrivateProps<Data>): ReactNode {
  const { show } = useApp();
  const { wallet, session } = useAccount();
  const answer = usePrivateQuery(props.query, props.read);
  if (session) {
    return (
      <Loaded query={answer} what={props.what}>
        {props.children}
      </Loaded>
    );
  }
  if (wallet?.linked) return <ReadOnRequest key={`${wallet.account}/${props.query.join()}`} {...props} />;
  return (
    <Locked text={`${wallet ? "Unlock" : "Connect"} to read ${props.what}.`}>
      <Button look="compact" onClick={() => show(wallet ? "unlock" : "connect")}>
        {wallet ? "Unlock" : "Connect"}
      </Button>
    </Locked>
  );
}

/** A linked passkey cannot make a session key, so each reading is one prompt. */
function ReadOnRequest<Data>({ what, read, children }: PrivateProps<Data>): ReactNode {
  const { gateway } = useApp();
  const { wallet } = useAccount();
  const task = useTask();
  const [answer, setAnswer] = useState<{ data: Data }>();
  const reveal = (): Promise<void> =>
    task.run(async () => setAnswer({ data: await read(gateway.with({ signer: wallet?.signer })) }));
  return (
    <>
      {answer && children(answer.data)}
      <Locked text={`Your passkey signs each reading of ${what}.`}>
        <Button look="compact" busy={task.busy} onClick={reveal}>
          {answer ? "Read again" : "Read"}
        </Button>
      </Locked>
      <Problem text={task.problem} />
    </>
  );
}

function Locked({ text, children }: { readonly text: string; readonly children: ReactNode }): ReactNode {
  return (
    <div className="locked">
      <LockKeyhole />
      <p>{text}</p>
      {children}
    </div>
  );
}
