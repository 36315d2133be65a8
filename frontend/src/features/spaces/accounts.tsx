import type { ReactNode } from "react";
import { Copyable } from "../../ui/copyable.tsx";

export function Accounts({
  addresses,
  whose,
}: {
  readonly addresses: readonly string[];
  readonly whose: string;
}): ReactNode {
  if (addresses.length === 0) return "None";
  return (
    <ul>
      {addresses.map((address) => (
        <li key={address}>
          <Copyable value={address} name={`${whose} address`} />
        </li>
      ))}
    </ul>
  );
}
