// An answer of a paged API says, somewhere beside its list, that there is more.
import { problemAt, quoted } from "../error.ts";
import { fieldsOf, type Group, isGroup } from "./json-values.ts";
import { wordsOf } from "./names.ts";

const NEXT_PAGE =
  /^(next( (key|page|cursor|token|url|uri|offset|link|page (token|params|key|url)))?|cursor|page key|continuation( token)?|has (more|next|next page))$/;
const PREVIOUS_PAGE = /^(prev|previous)( page| cursor)?$|^has (previous|prev)( page)?$/;
const COUNT = /^(total (count|rows|row count|items|results|records|holders)|count|num accounts)$/;
const PAGING = /^(pagination|paging|page info)$/;
const COMMON_PAGE_SIZES = [100, 1000];
const FETCH_ALL = "Export all its pages as one list, or take a snapshot instead.";

/** Refuses one page of a longer list, and warns of a list that may be one. */
export function checkPaging(root: Group, list: Group, rows: number): string[] {
  const warnings: string[] = [];
  let marked = false;
  const look = (group: Group, inPaging: boolean): void => {
    if (group === list) return;
    for (const [at, [key, value]] of fieldsOf(group).entries()) {
      const words = wordsOf(key);
      const line = group.lines[at] ?? group.line;
      const pointsOn = NEXT_PAGE.test(words) || PREVIOUS_PAGE.test(words);
      marked ||= pointsOn;
      if (
        pointsOn &&
        value !== list &&
        (isGroup(value) ? value.values.length > 0 : !/^(|false|0)$/.test(value))
      ) {
        throw problemAt(line, `${quoted(key)} shows that this is only one page of the list. ${FETCH_ALL}`);
      }
      if (isGroup(value)) look(value, PAGING.test(words));
      else if (
        /^\d+$/.test(value) &&
        Number(value) > rows &&
        (COUNT.test(words) || (inPaging && words === "total"))
      ) {
        const finding = `${quoted(key)} is ${value}, but the list has ${rows} rows`;
        if (inPaging) throw problemAt(line, `${finding}, so this is only one page. ${FETCH_ALL}`);
        warnings.push(`${finding}. It may be only one page.`);
      }
    }
  };
  look(root, false);
  if (!marked && root !== list && COMMON_PAGE_SIZES.includes(rows)) {
    warnings.push(
      `The list has exactly ${rows} rows, as one page of an answer often does. Check that it is whole.`,
    );
  }
  return warnings;
}
