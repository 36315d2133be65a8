import { base58 } from "@scure/base";
import { describe, expect, it } from "vitest";
import { toBech32 } from "../address.ts";
import { buildElectorate, ElectorateError, parseElectorate } from "./index.ts";

const account = (fill: number) => new Uint8Array(20).fill(fill);
const [a, b, c] = [1, 2, 3].map((fill) => toBech32("osmo", account(fill))) as [string, string, string];
const large = 123456789012345678901234567890n;
const expected = [
  { address: a, weight: 5n },
  { address: b, weight: 1_200_000n },
  { address: c, weight: large },
];
const plain = `address,weight\n${a},5\n${b},1200000\n${c},${large}\n`;

function problemsOf(file: string | Uint8Array) {
  try {
    parseElectorate(file);
  } catch (error) {
    if (error instanceof ElectorateError)
      return error.problems.map(({ line, message }) => `${line}: ${message}`);
    throw error;
  }
  throw new Error("the file was accepted");
}

describe("files as people save them", () => {
  it.each<[string, string | Uint8Array]>([
    ["plain", plain],
    ["a byte-order mark", Buffer.from(`\uFEFF${plain}`)],
    ["UTF-16LE", Buffer.from(`\uFEFF${plain}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\uFEFF${plain}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(plain, "utf16le")],
    ["a legacy code page", Buffer.from(`Wähler\n${plain}`, "latin1")],
    ["CRLF", plain.replaceAll("\n", "\r\n")],
    ["CR", plain.replaceAll("\n", "\r")],
    ["semicolons", `sep=;\n${plain.replaceAll(",", ";")}`],
    ["tabs", plain.replaceAll(",", "\t")],
    ["spaces", plain.replaceAll(",", "   ")],
    ["a title row", `[Draft] Voters, 2026\n\n${plain}`],
    ["a title and no header", plain.replace("address,weight", "Our members")],
    ["no header", plain.replace("address,weight\n", "")],
    ["blank rows and comments", plain.replaceAll("\n", "\n,\n\n# a note\n")],
    ["spaces around values", plain.replaceAll(",", " ,\u00A0 ")],
    ["quotes", plain.replace(/[^,\n]+/g, '"$&"')],
    ["trailing delimiters", plain.replaceAll("\n", ",,\n")],
    ["a header in another language", plain.replace("address,weight", "Adresse,Gewicht")],
    ["other columns", `#,Name,Voting power,Wallet\n1,"Roe, J",5,${a}\n2,x,1200000,${b}\n3,y,${large},${c}`],
    ["grouped digits", `${a};5,00\n${b};1.200.000\n${c};="${large}"`],
    [
      "JSON objects",
      `[{"address":"${a}","weight":5},{"Address":"${b}","Weight":"1200000"},{"address":"${c}","weight":${large}},]`,
    ],
    ["JSON pairs", `[["${a}",5.000],["${b}",1200000],["${c}",${large}]]`],
    ["a wrapped JSON map", `{"title":"x","voters":{"${a}":5,"${b}":1200000,"${c}":${large}}}`],
  ])("reads %s", (_, file) => expect(parseElectorate(file)).toEqual(expected));

  it.each([`${a}\n${b}`, `Members\n${a}\n${b}`, `id,address\n7,${a}\n8,${b}`, `["${a}","${b}"]`])(
    "gives each voter 1 in a list without weights",
    (file) => expect(parseElectorate(file).map(({ weight }) => weight)).toEqual([1n, 1n]),
  );

  it("gives the same root for upper case, another prefix and another order", () => {
    const respelled = `0x${"03".repeat(20)},${large}\n${a.toUpperCase()},5\n${toBech32("cosmos", account(2))},1200000`;
    expect(buildElectorate(parseElectorate(respelled)).root).toBe(buildElectorate(expected).root);
  });

  it("takes Solana and passkey addresses", () => {
    const addresses = [base58.encode(new Uint8Array(32).fill(200)), toBech32("passkey", account(9))];
    expect(parseElectorate(addresses.join("\n")).map(({ address }) => address)).toEqual(addresses);
  });
});

describe("problems are reported with their line", () => {
  it.each<[string, string, RegExp]>([
    [
      "a duplicate under another prefix",
      `${a},1\n\n${toBech32("secret", account(1))},2`,
      /^3: .*same account as line 1/,
    ],
    ["a bad checksum", `address,weight\n${a.slice(0, -1)}q,1\n${b},2`, /^2: .*checksum/],
    ["a broken first row", `alice,1\n${b},2`, /^1: .*not an address/],
    ["1,000", `${a},"1,000"`, /^1: .*ambiguous/],
    ["1.000", `${a};7\n${b};1.000`, /^2: .*ambiguous/],
    ["an unquoted thousands comma", `address,weight\n${a},1,000`, /^2: .*beyond the last column/],
    ["two columns of numbers", `${a},1,000`, /^1: .*which column/],
    ["row numbers with no header", `1,${a}\n2,${b}`, /^1: .*which column/],
    ["a number column of unknown meaning", `name,address,joined\nx,${a},2020`, /^1: .*which column/],
    ["two weight columns", `address,stake,balance\n${a},1,2`, /^1: .*"stake" or "balance"/],
    ["a fraction", `${a},1.5`, /^1: .*whole number/],
    ["scientific notation", `${a},1.23E+21`, /^1: .*scientific/],
    ["a unit", `${a},5 OSMO`, /^1: .*not a number/],
    ["a negative weight", `${a},-4`, /^1: .*negative/],
    ["a zero weight", `${a},0`, /^1: .*at least 1/],
    ["a missing weight", `${a},1\n${b}`, /^2: .*weight is missing/],
    ["a total that overflows", `${a},${2n ** 127n}\n${b},${2n ** 127n}`, /^2: .*2\^128/],
    ["a line after a cell of two lines", `address,weight,note\n${a},1,"x\ny"\n${b},z,`, /^4: /],
    ["an open quote", `${a},1\n${b},"2\n${c},3`, /^2: .*quote/],
    ["an empty file", "", /^1: .*no address/],
    ["a workbook", "PK\u0003\u0004", /^1: .*CSV/],
    ["broken JSON", `[\n{"address":"${a}"\n"weight":1}]`, /^3: .*not valid JSON/],
    ["a duplicate JSON key", `{\n"${a}":1,\n"${a}":2}`, /^3: .*same account as line 2/],
    ["a JSON voter with no weight", `[{"address":"${a}","weight":2},\n{"address":"${b}"}]`, /^2: .*missing/],
    ["a JSON fraction", `[["${a}",1.500]]`, /^1: .*whole number/],
    ["deep JSON", "[".repeat(100_000), /^1: .*nested/],
    ["too many rows", `${a},1\n${"x\n".repeat(140_000)}`, /limit is 131072/],
  ])("%s", (_, file, problem) => expect(problemsOf(file)).toEqual([expect.stringMatching(problem)]));

  it("lists every problem at once", () => {
    expect(problemsOf(`${a},1\n${a},1\n${b},x\n${c},1.5`).map((problem) => problem[0])).toEqual([
      "2",
      "3",
      "4",
    ]);
  });
});
