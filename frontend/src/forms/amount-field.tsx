import type { ReactNode } from "react";
import { tokenOf } from "../lib/tokens.ts";
import { useApp } from "../state/app.tsx";
import { Field } from "../ui/fields.tsx";

interface AmountFieldProps {
  readonly label: string;
  readonly name: string;
  readonly denoms: readonly string[];
  readonly hint?: ReactNode;
}

/** A number and its token, which `FormReader.coin` reads together. */
export function AmountField({ label, name, denoms, hint }: AmountFieldProps): ReactNode {
  const { network } = useApp();
  return (
    <Field label={label} name={name} hint={hint}>
      {(control) => (
        <div className="input-row">
          <input {...control} inputMode="decimal" autoComplete="off" placeholder="0.00" />
          <select className="input unit" name={`${name}-denom`} aria-label="Token">
            {denoms.map((denom) => (
              <option key={denom} value={denom}>
                {tokenOf(denom, network).symbol}
              </option>
            ))}
          </select>
        </div>
      )}
    </Field>
  );
}
