import { Droplets } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTask } from "../lib/use-task.ts";
import { useAccount, useApp } from "../state/app.tsx";
import { Button } from "../ui/button.tsx";
import { Problem } from "../ui/notice.tsx";

export function FaucetButton(): ReactNode {
  const { network, refresh } = useApp();
  const { wallet } = useAccount();
  const task = useTask();
  const [funded, setFunded] = useState(false);
  const url = network.faucet?.url;
  if (!url || !wallet?.ibc) return null;

  const fund = async (): Promise<void> => {
    setFunded(false);
    await askFaucet(url, wallet.account);
    setFunded(true);
    refresh();
  };
  return (
    <>
      <div className="row">
        <Button look="compact" busy={task.busy} onClick={() => task.run(fund)}>
          <Droplets /> Get test tokens
        </Button>
        <span role="status" className="small muted">
          {funded && "Tokens sent."}
        </span>
      </div>
      <Problem text={task.problem} />
    </>
  );
}

async function askFaucet(url: string, address: string): Promise<void> {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ address }),
    signal: AbortSignal.timeout(60_000),
  }).catch(() => undefined);
  if (!response) throw new Error("The faucet did not answer");
  if (!response.ok)
    throw new Error(`The faucet refused (${response.status}): ${(await response.text()).slice(0, 200)}`);
}
