import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { toBech32 } from "../address.ts";
import { formatElectorate, type ReadOptions, type Remedy, readElectorate } from "./index.ts";
import { MAX_VOTERS } from "./limits.ts";
import { tooManyVoters } from "./roll.ts";

type File = string | Uint8Array | object;

const [a, b, c] = [1, 2, 3].map((fill) => toBech32("osmo", new Uint8Array(20).fill(fill))) as [
  string,
  string,
  string,
];
const contract = toBech32("osmo", new Uint8Array(32).fill(4));
const validator = toBech32("osmovaloper", new Uint8Array(20).fill(5));
const token = `0x${"ab".repeat(20)}`;
const coin = (amount: number, denom = "uosmo") => ({ denom, amount: String(amount) });

const read = (file: File, options?: ReadOptions) =>
  readElectorate(
    typeof file === "string" || file instanceof Uint8Array ? file : JSON.stringify(file, null, 1),
    options,
  );

/** Numbers are given as `{ v }`, in the spelling that the file has. */
function workbook(sheets: Record<string, (string | { v: string })[][]>, firstCell = 0): Uint8Array {
  const names = Object.keys(sheets);
  const cell = (value: string | { v: string }, at: string) =>
    typeof value === "string"
      ? `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`
      : `<c r="${at}"><v>${value.v}</v></c>`;
  const sheet = (rows: (typeof sheets)[string]) =>
    rows
      .map(
        (cells, row) =>
          `<row r="${row + 1}">${cells.map((value, at) => cell(value, `${"ABCDEF"[firstCell + at]}${row + 1}`)).join("")}</row>`,
      )
      .join("");
  return archive(names, Object.values(sheets).map(sheet));
}

function archive(names: string[], sheets: string[]): Uint8Array {
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets>${names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, at) => `<Relationship Id="r${at}" Type="${type}/worksheet" Target="worksheets/s${at}.xml"/>`).join("")}</Relationships>`,
    ...Object.fromEntries(
      sheets.map((rows, at) => [
        `xl/worksheets/s${at}.xml`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

describe("a has 700 and b has 20", () => {
  it.each<[string, File, ReadOptions?]>([
    ["a data frame by columns", { address: { 0: a, 1: b }, weight: { 1: 20, 0: 700 } }],
    ["a data frame by index", { 0: { address: a, weight: 700 }, 1: { address: b, weight: 20 } }],
    [
      "a split data frame",
      {
        columns: ["amount", "address"],
        index: [5, 6],
        data: [
          [700, a],
          [20, b],
        ],
      },
    ],
    ["a data frame's CSV", `,address,weight\n0,${a},700.0\n1,${b},20.0`],
    ["a data frame with no names", `0,1\n${a},700\n${b},20`],
    ["parallel lists", { recipients: [a, b], amounts: ["700", "20"] }],
    [
      "a sheet's values",
      {
        range: "A1:B3",
        values: [
          ["Wallet", "Votes"],
          [a, "700"],
          [b, "20"],
        ],
      },
    ],
    ["records under any key", { ann: { address: a, weight: 700 }, bob: { address: b, weight: 20 } }],
    [
      "a Merkle distributor's claims",
      {
        tokenTotal: "0x02d0",
        claims: {
          [a]: { index: 0, amount: "0x02bc", proof: [`0x${"c1".repeat(32)}`] },
          [b]: { index: 1, amount: "0x14", proof: [] },
        },
      },
    ],
    [
      "wrapped numbers",
      [
        { account: a, amount: { type: "BigNumber", hex: "0x02bc" } },
        { account: b, amount: { $numberLong: "20" } },
      ],
    ],
    [
      "a GraphQL connection",
      {
        data: {
          holders: {
            edges: [
              { cursor: "x", node: { account: { id: a }, balance: "700" } },
              { cursor: "y", node: { account: { id: b }, balance: "20" } },
            ],
            pageInfo: { hasNextPage: false },
          },
        },
      },
    ],
    ["a map of coins", { [a]: [coin(700)], [b]: [coin(20)], [c]: [] }],
    [
      "a map whose records name a delegate",
      { [a]: { delegate: c, amount: 700 }, [b]: { delegate: c, amount: 20 } },
    ],
    [
      "delegations after a slash",
      {
        delegation_responses: [
          [a, 700],
          [b, 20],
        ].map(([who, amount]) => ({
          delegation: {
            delegator_address: who,
            validator_address: validator,
            shares: "999.000000000000000000",
          },
          balance: coin(Number(amount)),
        })),
      },
    ],
    [
      "the same, flattened",
      `delegator,validator,shares,balance\n${a},${validator},999,700\n${b},${validator},99,20`,
    ],
    ["objects one after another", `{\n"address":"${a}","amount":700\n}\n{\n"address":"${b}","amount":20\n}`],
    [
      "records of two exports",
      [
        { address: a, weight: 700 },
        { wallet: b, amount: 20 },
      ],
    ],
    [
      "a list beside settings",
      { voters: { [a]: 700, [b]: 20 }, strategies: [{ params: { address: token } }] },
    ],
    ["a token's address first", `contract_address,holder,balance\n${token},${a},700\n${token},${b},20`],
    ["a referrer's address", `wallet,referrer_address,points\n${a},${c},700\n${b},${c},20`],
    ["a date named like a weight", `address,staked since,quantity\n${a},2021,700\n${b},2022,20`],
    ["a Markdown fence", `\`\`\`json\n{"${a}":700,"${b}":20}\n\`\`\``],
    ["symbols", `address,balance\n${a},700.00 OSMO\n${b},20 OSMO`],
    [
      "one of several coins",
      [
        { address: a, coins: [coin(1, "uion"), coin(700)] },
        { address: b, coins: [coin(20)] },
        { address: c, coins: [coin(9, "uion")] },
      ],
      { denom: "uosmo" },
    ],
    [
      "one token of a column",
      `address,denom,amount\n${a},uosmo,700\n${a},uion,1\n${b},uosmo,20`,
      { denom: "uosmo" },
    ],
    ["a given decimal mark", `${a};7,000\n${b};0,200`, { decimals: 2, decimalMark: "," }],
    [
      "a least weight after summing",
      `${a},690\n${b},10\n${c},19\n${a},10\n${b},10`,
      { sumDuplicates: true, minWeight: 20n },
    ],
    ["columns by position", `${c},${a},1,700\n${c},${b},2,20`, { addressColumn: "2", weightColumn: "4" }],
    ["one of two lists", { old: { [c]: 1 }, new: { [a]: 700, [b]: 20 } }, { list: "new" }],
    [
      "a workbook with notes, a margin and binary noise",
      workbook(
        {
          Notes: [["hello"]],
          Voters: [["Members"], ["Address", "Weight"], [a, { v: "700.00000000000011" }], [b, { v: "20" }]],
        },
        1,
      ),
    ],
  ])("in %s", async (_, file, options) => {
    expect((await read(file, options)).entries).toEqual([
      { address: a, weight: 700n },
      { address: b, weight: 20n },
    ]);
  });
});

describe("a refusal names its cause, and the option that settles it", () => {
  it.each<[string, File, RegExp, Remedy?]>([
    ["only tokens' addresses", `token_address,symbol,balance\n${token},ABC,5`, /a token's/, "addressColumn"],
    [
      "one address in every row",
      `address,to,amount\n${token},${a},1\n${token},${b},2`,
      /one address in every row/,
      "addressColumn",
    ],
    ["two columns of people", `from,to,amount\n${a},${b},1\n${b},${c},2`, /"from" or "to"/, "addressColumn"],
    ["an id", `address,userId\n${a},17`, /ids or dates/, "equal"],
    ["a year", `address,joined\n${a},2020`, /ids or dates/, "equal"],
    ["Unix times", { [a]: 1700000001, [b]: 1712345678 }, /seem to be dates/, "equal"],
    ["days", `${a},20250131\n${b},20250201`, /seem to be dates/, "equal"],
    [
      "a list of amounts",
      [{ address: a, delegations: [{ validator, amount: 5 }] }],
      /list of amounts/,
      "equal",
    ],
    ["two coins in a cell", `address,coins\n${a},"5uion,7uosmo"`, /2 tokens/, "denom"],
    ["a coin and a bare number", `${a},5uosmo\n${b},7`, /2 tokens/, "denom"],
    ["tokens by address", `token_address,receiver,amount\n${token},${a},1\n,${b},2`, /2 tokens/, "denom"],
    [
      "a balance for each token",
      [{ address: a, balances: { uion: 1, uosmo: 2 } }],
      /"balances.uion" or "balances.uosmo"/,
      "weightColumn",
    ],
    ["marks that contradict each other", `${a};1.5\n${b};2,5\n${c};1.000`, /ambiguous/, "decimalMark"],
    ["two lists", { admins: [c], members: [a, b] }, /"admins" and "members"/, "list"],
    ["two sheets", workbook({ May: [[a]], June: [[b]] }), /"May" and "June"/, "list"],
    ["a contract", `${a}\n${contract}`, /20 bytes/, "skipContracts"],
    [
      "the last page",
      { balances: [{ address: a, amount: 1 }], pagination: { next_key: null, total: "101" } },
      /only one page/,
    ],
    [
      "an explorer's page",
      { items: [{ address: { hash: a }, value: "1" }], next_page_params: { items_count: 50 } },
      /only one page/,
    ],
    ["a connection's page", { nodes: [a], pageInfo: { hasNextPage: true } }, /only one page/],
    [
      "pages one after another",
      `{"members":[{"addr":"${a}"}]}\n{"members":[{"addr":"${b}"}]}`,
      /several answers/,
    ],
    ["lists of different lengths", { addresses: [a, b], amounts: [1] }, /2 addresses, but 1 amounts/],
    ["a field given twice", `[{"address":"${a}","weight":1,"weight":9}]`, /given twice/],
    ["JSON that is cut off", `[{"address":"${a}"},\n{"address":"${b}"}`, /line 2: .*not valid JSON/],
    ["a name under the header", `address\nalice\n${b}`, /line 2: "alice" is not an address/],
    ["an email address first", `ann@example.org,Ann\n${b},Bob`, /line 1: .*not an address/],
    ["a short address first", `${a.slice(0, 20)}\n${b}`, /line 1: .*not an address/],
    ["an address with a note first", `${a}:Ann\n${b}\n${c}`, /line 1: .*not an address/],
    ["a name with coins first", `alice,5uosmo\n${b},7uosmo`, /line 1: .*not an address/],
    ["a workbook's rounded number", workbook({ S: [[a, { v: "1234567890123456800" }]] }), /lost digits/],
    ["a workbook that is cut off", workbook({ S: [[a]] }).slice(0, 300), /not a whole xlsx/],
    [
      "a workbook with a far cell",
      archive(["S"], ['<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>']),
      /too large/,
    ],
  ])("%s", async (_, file, cause, remedy) => {
    const error = await read(file).catch((thrown) => thrown);
    expect(error.message).toMatch(cause);
    if (remedy) expect(error.remedies).toContain(remedy);
  });

  it("counts every problem, though it keeps only the first", async () => {
    const error = await read(`${a},1\n${"x,1\n".repeat(2500)}`).catch((thrown) => thrown);
    expect([error.shortMessage, error.problemCount, error.problems.length]).toEqual([
      "The electorate has 2500 problems.",
      2500,
      1000,
    ]);
  });

  it("says which least weight would fit, with no tie split", () => {
    const weights = Array.from({ length: MAX_VOTERS + 2 }, (_, at) => (at < 3 ? 5n : 9n));
    expect(tooManyVoters(weights)).toEqual({
      leastWeight: 6n,
      message: expect.stringMatching(/of 6 would leave 131071/),
    });
    expect(tooManyVoters(weights.fill(1n)).leastWeight).toBeUndefined();
  });
});

describe("a guess, or a voter left out, is never silent", () => {
  it.each<[File, bigint, RegExp, ReadOptions?]>([
    [`Adresse,Gewicht\n${a},7`, 7n, /"Gewicht", only because/],
    [`${a},7`, 7n, /"column 2", only because/],
    [`address,votes,balance\n${a},7,9`, 7n, /from "votes", but there are numbers in "balance"/],
    [`address,backup wallet\n${a},${b}`, 1n, /addresses in "backup wallet"/],
    [`alice\n${a}`, 1n, /Line 1, "alice", was taken for a header/],
    [`address,id\n${a},7`, 1n, /numbers in "id" were not used/],
    [`${a},7\n${b},0`, 7n, /1 account with a weight of zero/],
    [`${a};2,000\n${b};1,000,000`, 1_002_000n, /"2,000" was read as 2000,/],
    [`${a};2,000\n${b};0,5`, 25n, /"2,000" was read as 2 and 000 thousandths/, { decimals: 1 }],
    [`[["${a}",1.239],["${b}",5e-7]]`, 123n, /rounded down: 2/, { decimals: 2 }],
    [`${a},4\n${a},5`, 1n, /counted once/, { equal: true }],
    [`${a},4\n${a},5`, 2n, /added up/, { equal: true, sumDuplicates: true }],
    [`${a}\n${contract}`, 1n, /1 row of contracts/, { skipContracts: true }],
    [`address,weight,token\n${a},1,x\n${b},2,y`, 3n, /2 tokens/],
    [{ total_count: 9, holders: [a] }, 1n, /may be only one page/],
  ])("%j", async (file, totalWeight, warning, options) => {
    const { list, warnings } = await read(file, options);
    expect([list.totalWeight, warnings.join("\n")]).toEqual([totalWeight, expect.stringMatching(warning)]);
  });
});

it.each(["csv", "json"] as const)(
  "a snapshot's %s file keeps its source until it is edited",
  async (format) => {
    const source = "v1 holders=ibc/27AB chain=osmosis-1 height=7 min=1 without=contracts+modules";
    const { list, entries } = await read(`address,weight\n${a},700\n${b},20`);
    const file = formatElectorate({ list: { ...list, source }, entries }, format);
    expect(await read(Buffer.from(file.replaceAll("\n", "\r\n"), "utf16le"))).toMatchObject({
      list: { source },
      warnings: [],
    });
    const edited = await read(file.replace(/\b700\b/, "701"));
    expect([edited.list.source, edited.warnings]).toEqual([
      undefined,
      [expect.stringMatching(/no longer the snapshot/)],
    ]);
  },
);
