//! From totals to a stated outcome. Shares are compared by cross-multiplying, so nothing is rounded.

use cosmwasm_std::Uint128;

use super::msg::{OptionTotal, ProposalOutcome, ProposalResult};
use super::state::{Rules, Tally};

pub const ALL_BPS: u16 = 10_000;
const YES: &str = "yes";
const NO: &str = "no";
const ABSTAIN: &str = "abstain";
const VETO: &str = "no_with_veto";
pub const MOTION_OPTIONS: [&str; 4] = [YES, NO, ABSTAIN, VETO];

/// A motion asks yes or no. Any other set of options is a choice among them.
pub fn is_motion(options: &[String]) -> bool {
    let offers = |name: &str| options.iter().any(|option| option.eq_ignore_ascii_case(name));
    offers(YES)
        && offers(NO)
        && MOTION_OPTIONS.into_iter().filter(|name| offers(name)).count() == options.len()
}

pub fn decide(rules: &Rules, tally: &Tally) -> ProposalResult {
    if tally.turnout < rules.min_ballots {
        return ProposalResult { outcome: ProposalOutcome::TooFewBallots, winner: None, totals: None };
    }
    let named =
        |(option, weight): (&String, &Uint128)| OptionTotal { option: option.clone(), weight: *weight };
    let totals: Vec<_> = rules.options.iter().zip(&tally.totals).map(named).collect();
    let (outcome, winner) = judge(rules, &totals);
    ProposalResult { outcome, winner: winner.map(|total| total.option.clone()), totals: Some(totals) }
}

fn judge<'a>(rules: &Rules, totals: &'a [OptionTotal]) -> (ProposalOutcome, Option<&'a OptionTotal>) {
    let named = |name: &str| totals.iter().find(|total| total.option.eq_ignore_ascii_case(name));
    let weight = |name: &str| named(name).map(|total| total.weight).unwrap_or_default();
    let cast = totals.iter().fold(Uint128::zero(), |sum, total| sum.saturating_add(total.weight));
    let decisive = cast.saturating_sub(weight(ABSTAIN));

    let eligible = rules.electorate.as_ref().map_or(cast, |electorate| electorate.total_weight);
    if cast.is_zero() || !reaches(cast, eligible, rules.quorum_bps) {
        return (ProposalOutcome::NoQuorum, None);
    }
    if is_motion(&rules.options) {
        let yes = weight(YES);
        return if weight(VETO).u128() > cast.u128() / 3 {
            (ProposalOutcome::Vetoed, None)
        } else if yes > decisive.saturating_sub(yes) && reaches(yes, decisive, rules.threshold_bps) {
            (ProposalOutcome::Passed, named(YES))
        } else {
            (ProposalOutcome::Rejected, None)
        };
    }
    let candidates = totals.iter().filter(|total| !total.option.eq_ignore_ascii_case(ABSTAIN));
    let most = candidates.clone().map(|total| total.weight).max().unwrap_or_default();
    let mut leaders = candidates.filter(|total| total.weight == most);
    match (leaders.next(), leaders.next()) {
        (Some(_), Some(_)) => (ProposalOutcome::Tied, None),
        (leader, _) if !most.is_zero() && reaches(most, decisive, rules.threshold_bps) => {
            (ProposalOutcome::Decided, leader)
        }
        _ => (ProposalOutcome::BelowThreshold, None),
    }
}

fn reaches(part: Uint128, whole: Uint128, bps: u16) -> bool {
    part.full_mul(ALL_BPS) >= whole.full_mul(bps)
}

#[cfg(test)]
mod tests {
    use super::super::msg::Electorate;
    use super::ProposalOutcome::*;
    use super::*;

    fn rules(options: &[&str], threshold_bps: u16) -> Rules {
        Rules {
            creator: String::new(),
            end_block: 0,
            closes_at: 0,
            options: options.iter().map(|option| option.to_string()).collect(),
            electorate: None,
            quorum_bps: 0,
            threshold_bps,
            min_ballots: 0,
        }
    }

    fn with_quorum(rules: Rules, quorum_bps: u16, total_weight: u128) -> Rules {
        let electorate =
            Electorate { root: sealgate::Id([0; 32]), size: 9, total_weight: total_weight.into() };
        Rules { quorum_bps, electorate: Some(electorate), ..rules }
    }

    fn result(rules: &Rules, totals: &[u128]) -> ProposalResult {
        decide(
            rules,
            &Tally { totals: totals.iter().copied().map(Uint128::new).collect(), turnout: 3, closed: true },
        )
    }

    #[test]
    fn a_motion_needs_a_strict_majority_its_threshold_and_no_veto() {
        for (threshold, totals, expected) in [
            (5000, [2, 1, 9, 0], Passed),
            (5000, [2, 2, 0, 0], Rejected),
            (5000, [3, 2, 0, 2], Rejected),
            (5000, [0, 0, 5, 0], Rejected),
            (0, [1, 2, 0, 0], Rejected),
            (6666, [2, 1, 0, 0], Passed),
            (6667, [2, 1, 0, 0], Rejected),
            (10_000, [5, 0, 3, 0], Passed),
            (5000, [2, 0, 0, 1], Passed),
            (5000, [5, 0, 0, 3], Vetoed),
            (5000, [5, 0, 1, 3], Passed),
            (5000, [0, 0, 0, 0], NoQuorum),
            (5000, [1 << 127, (1 << 127) - 1, 0, 0], Passed),
        ] {
            let result = result(&rules(&MOTION_OPTIONS, threshold), &totals);
            assert_eq!(result.outcome, expected, "{totals:?} at {threshold}");
            assert_eq!(result.winner.as_deref(), (expected == Passed).then_some("yes"));
        }
    }

    #[test]
    fn a_motion_is_known_in_any_letter_case_and_order() {
        assert_eq!(result(&rules(&["No", "Yes"], 5000), &[1, 2]).winner.as_deref(), Some("Yes"));
        assert_eq!(result(&rules(&["No", "Yes"], 5000), &[2, 1]).outcome, Rejected);
        assert_eq!(result(&rules(&["no", "yes", "later"], 0), &[2, 1, 0]).outcome, Decided);
    }

    #[test]
    fn a_choice_goes_to_the_single_leader_that_reaches_the_threshold() {
        for (threshold, totals, expected, winner) in [
            (0, [2, 3, 2, 9], Decided, Some("b")),
            (0, [3, 3, 2, 0], Tied, None),
            (0, [0, 0, 0, 4], Tied, None),
            (5000, [2, 3, 2, 0], BelowThreshold, None),
            (5000, [1, 1, 2, 9], Decided, Some("c")),
        ] {
            let result = result(&rules(&["a", "b", "c", "Abstain"], threshold), &totals);
            assert_eq!((result.outcome, result.winner.as_deref()), (expected, winner), "{totals:?}");
        }
        assert_eq!(result(&rules(&["a", "abstain"], 0), &[0, 4]).outcome, BelowThreshold);
    }

    #[test]
    fn abstentions_count_toward_the_quorum() {
        let rules = with_quorum(rules(&MOTION_OPTIONS, 5000), 4000, 100);
        assert_eq!(result(&rules, &[1, 0, 39, 0]).outcome, Passed);
        assert_eq!(result(&rules, &[39, 0, 0, 0]).outcome, NoQuorum);
    }

    #[test]
    fn too_few_ballots_hide_the_totals_and_the_winner() {
        let least = |min_ballots| Rules { min_ballots, ..rules(&["a", "b"], 0) };
        assert_eq!(
            result(&least(4), &[3, 0]),
            ProposalResult { outcome: TooFewBallots, winner: None, totals: None }
        );
        assert_eq!(result(&least(3), &[3, 0]).outcome, Decided);
    }
}
