import type { FilePreview, ReadOptions, Remedy } from "@sealgate/sdk/electorate";
import type { ReactNode } from "react";
import { shorten } from "../../lib/text.ts";
import { Select, TextField } from "../../ui/fields.tsx";
import { Disclosure } from "../../ui/layout.tsx";
import { Tick } from "./tick.tsx";

/** No column has an empty name, or one with a line break. */
const UNCHOSEN = "";
const EQUAL = "\n";
const DECIMALS = Array.from({ length: 19 }, (_, count) => count);
const FURTHER: readonly Remedy[] = ["decimals", "decimalMark", "sumDuplicates", "skipContracts", "minWeight"];

export const REMEDY_LABELS: Readonly<Record<Remedy, string>> = {
  addressColumn: "Voters' column",
  weightColumn: "Weights' column",
  equal: "Everyone has 1",
  decimals: "Decimals",
  decimalMark: "Decimal mark",
  sumDuplicates: "Add up repeated accounts",
  skipContracts: "Leave out contracts",
  minWeight: "Least weight",
  denom: "Token",
  list: "Sheet or list",
};

interface PickerProps {
  readonly preview: FilePreview;
  readonly options: ReadOptions;
  readonly remedies: readonly Remedy[];
  onChange(options: ReadOptions): void;
}

/** The command line's options for reading a file, over its first rows. */
export function ColumnPicker({ preview, options, remedies, onChange }: PickerProps): ReactNode {
  const change = (changed: ReadOptions): void => onChange({ ...options, ...changed });
  const weight = options.equal ? null : (options.weightColumn ?? preview.weight);
  const address = options.addressColumn ?? preview.address;
  const chooseWeight = (value: string): void =>
    change(
      value === EQUAL
        ? { equal: true, weightColumn: undefined, decimals: undefined, denom: undefined }
        : { equal: false, weightColumn: value, denom: undefined },
    );
  return (
    <div className="stack snug">
      {preview.lists.length > 0 && (
        <Among
          remedy="list"
          names={preview.lists}
          value={options.list}
          onChoose={(list) => onChange({ list })}
        />
      )}
      {preview.columns.length > 0 && (
        <>
          <PreviewTable preview={preview} used={[address, weight]} />
          <div className="pair">
            <Among
              remedy="addressColumn"
              names={preview.columns}
              value={address}
              onChoose={(addressColumn) => change({ addressColumn })}
            />
            <Among
              remedy="weightColumn"
              names={preview.columns}
              value={weight === null ? EQUAL : weight}
              onChoose={chooseWeight}
            >
              <option value={EQUAL}>{REMEDY_LABELS.equal}</option>
            </Among>
            {preview.denoms.length > 0 && (
              <Among
                remedy="denom"
                names={preview.denoms}
                value={options.denom}
                onChoose={(denom) => change({ denom })}
              />
            )}
          </div>
          <Disclosure
            summary="More choices"
            open={FURTHER.some((name) => remedies.includes(name) || name in options)}
          >
            <FurtherChoices options={options} change={change} />
          </Disclosure>
        </>
      )}
    </div>
  );
}

interface AmongProps {
  readonly remedy: Remedy;
  readonly names: readonly string[];
  readonly value: string | undefined;
  onChoose(value: string): void;
  readonly children?: ReactNode;
}

function Among({ remedy, names, value = UNCHOSEN, onChoose, children }: AmongProps): ReactNode {
  return (
    <Select
      label={REMEDY_LABELS[remedy]}
      name={remedy}
      form="none"
      value={value}
      onChange={({ target }) => onChoose(target.value)}
    >
      <option value={UNCHOSEN} disabled>
        Choose
      </option>
      {names.map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
      {children}
    </Select>
  );
}

function FurtherChoices({
  options,
  change,
}: {
  readonly options: ReadOptions;
  change(options: ReadOptions): void;
}): ReactNode {
  return (
    <div className="stack snug">
      <div className="pair">
        <Select
          label={REMEDY_LABELS.decimals}
          name="decimals"
          form="none"
          hint="With 2, a weight of 1.25 counts as 125. Further digits are dropped."
          disabled={options.equal}
          value={options.decimals ?? UNCHOSEN}
          onChange={({ target: { value } }) =>
            change({ decimals: value === UNCHOSEN ? undefined : Number(value) })
          }
        >
          <option value={UNCHOSEN}>Whole numbers only</option>
          {DECIMALS.map((count) => (
            <option key={count}>{count}</option>
          ))}
        </Select>
        <Select
          label={REMEDY_LABELS.decimalMark}
          name="decimalMark"
          form="none"
          value={options.decimalMark ?? UNCHOSEN}
          onChange={({ target: { value } }) =>
            change({ decimalMark: value === "." || value === "," ? value : undefined })
          }
        >
          <option value={UNCHOSEN}>As the file shows</option>
          <option value=".">Point: 1,000.5</option>
          <option value=",">Comma: 1.000,5</option>
        </Select>
        <TextField
          label={REMEDY_LABELS.minWeight}
          name="minWeight"
          form="none"
          inputMode="numeric"
          hint="Optional. Accounts with less are left out."
          value={options.minWeight?.toString() ?? ""}
          onChange={({ target: { value } }) =>
            /^\d{0,39}$/.test(value) && change({ minWeight: value ? BigInt(value) : undefined })
          }
        />
      </div>
      {(["sumDuplicates", "skipContracts"] as const).map((name) => (
        <Tick key={name} checked={options[name] === true} onChange={(checked) => change({ [name]: checked })}>
          {REMEDY_LABELS[name]}
        </Tick>
      ))}
    </div>
  );
}

function PreviewTable({
  preview: { columns, rows },
  used,
}: {
  readonly preview: FilePreview;
  readonly used: readonly unknown[];
}): ReactNode {
  const numbered = rows.map((cells, at) => ({ cells, number: at + 1 }));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className="file-preview" aria-label="The file's first rows" tabIndex={0}>
      <table className="table">
        <thead className="table-heading">
          <tr>
            {columns.map((name) => (
              <th key={name} scope="col" data-used={used.includes(name)}>
                <bdi>{shorten(name, 20)}</bdi>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {numbered.map(({ cells, number }) => (
            <tr key={number}>
              {columns.map((name, at) => (
                <td key={name} data-used={used.includes(name)}>
                  <bdi>{shorten(cells[at] ?? "", 12)}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
