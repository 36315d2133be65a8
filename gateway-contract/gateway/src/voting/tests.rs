use sealgate::secret::{Amount, Fixed, Secret};
use sealgate::{Id, sha256};

use super::msg::ProposalOutcome::*;
use super::msg::ProposalResult;
use super::outcome::{MOTION_OPTIONS, decide, without_figures};
use super::state::{Rules, Tally};
use crate::disclosure::Reveal;
use crate::electorate::Electorate;

fn rules(options: &[&str], threshold_bps: u16) -> Rules {
    Rules {
        options: options.iter().map(|option| option.to_string()).collect(),
        threshold_bps,
        ..Rules::default()
    }
}

fn with_quorum(rules: Rules, quorum_bps: u16, total_weight: u128) -> Rules {
    let electorate =
        Electorate { root: Id([0; 32]), size: 9, total_weight: total_weight.into(), source: None };
    Rules { quorum_bps, electorate: Some(electorate), ..rules }
}

fn with_shares(rules: Rules) -> Rules {
    Rules { reveal: Reveal::Shares, noise_points: 5, ..rules }
}

fn tally(totals: &[u128], cast: u128, seed: u32) -> Tally {
    let mut tally = Tally { cast: Amount::new(cast), ..Tally::blank() };
    (tally.progress.turnout, tally.seed) = (3, Secret::new(sha256(&[&seed.to_be_bytes()])));
    tally.totals.iter_mut().zip(totals).for_each(|(slot, total)| *slot = Amount::new(*total));
    tally
}

fn result(rules: &Rules, totals: &[u128]) -> ProposalResult {
    decide(rules, &tally(totals, totals.iter().sum(), 0))
}

fn percents(rules: &Rules, totals: &[u128], seed: u32) -> Option<Vec<u128>> {
    let shares = decide(rules, &tally(totals, totals.iter().sum(), seed)).shares?;
    Some(shares.iter().map(|share| share.percent.into()).collect())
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
    assert_eq!(result(&least(4), &[3, 0]), without_figures(TooFewBallots));
    assert_eq!(result(&least(3), &[3, 0]).outcome, Decided);
}

#[test]
fn an_approval_vote_is_a_choice_whose_threshold_is_of_the_weight_cast() {
    let approval = |threshold| Rules { approval: true, ..rules(&["yes", "no"], threshold) };
    let decided = decide(&approval(6000), &tally(&[5, 6], 10, 0));
    assert_eq!((decided.outcome, decided.winner.as_deref()), (Decided, Some("no")));
    assert_eq!(decided.weight_cast, Some(10_u128.into()));
    assert_eq!(decide(&approval(6001), &tally(&[5, 6], 10, 0)).outcome, BelowThreshold);
}

#[test]
fn only_what_the_rules_reveal_is_published() {
    let outcome_only = result(&Rules { reveal: Reveal::Outcome, ..rules(&["a", "b"], 0) }, &[1, 2]);
    assert_eq!(outcome_only, ProposalResult { winner: Some("b".into()), ..without_figures(Decided) });
    let shares = result(&with_shares(rules(&["a", "b"], 0)), &[1, 2]);
    assert_eq!(
        (shares.totals, shares.weight_cast, shares.shares.map(|all| all.len())),
        (None, None, Some(2))
    );
}

#[test]
fn shares_add_up_stay_within_the_noise_and_agree_with_the_outcome() {
    let cases: [(&[&str], u16, &[u128]); 7] = [
        (&MOTION_OPTIONS, 5000, &[5001, 4999, 0, 0]),
        (&MOTION_OPTIONS, 5000, &[4999, 5001, 0, 0]),
        (&MOTION_OPTIONS, 5000, &[6666, 0, 0, 3334]),
        (&MOTION_OPTIONS, 6666, &[1 << 126, 1 << 125, 77, 0]),
        (&["yes", "no"], 10_000, &[9, 0]),
        (&["a", "b", "c"], 0, &[3334, 3333, 3333]),
        (&["a", "b", "c"], 0, &[40, 40, 20]),
    ];
    for (options, threshold, totals) in cases {
        let (exact, cast) = (rules(options, threshold), totals.iter().sum::<u128>() as f64);
        let noisy = with_shares(rules(options, threshold));
        let drawn: Vec<_> = (0..40).filter_map(|seed| percents(&noisy, totals, seed)).collect();
        assert!(drawn.len() >= 36, "{totals:?} got shares only {} times", drawn.len());
        for shares in drawn {
            let (told, truth) = (result(&exact, &shares), result(&exact, totals));
            assert_eq!(
                (told.outcome, told.winner),
                (truth.outcome, truth.winner),
                "{totals:?} as {shares:?}"
            );
            assert_eq!(shares.iter().sum::<u128>(), 100);
            let near =
                |(share, total): (&u128, &u128)| (*share as f64 - *total as f64 / cast * 100.0).abs() <= 5.0;
            assert!(shares.iter().zip(totals).all(near), "{totals:?} as {shares:?}");
        }
    }
}

#[test]
fn the_noise_is_fixed_by_the_seed_and_spread_evenly() {
    let rules = with_shares(rules(&["a", "b"], 0));
    assert_eq!(percents(&rules, &[705, 295], 7), percents(&rules, &[705, 295], 7));
    let drawn: Vec<_> = (0..500).map(|seed| percents(&rules, &[705, 295], seed).unwrap()[0]).collect();
    for percent in 66..=75 {
        let times = drawn.iter().filter(|share| **share == percent).count();
        assert!((25..=75).contains(&times), "{percent} came {times} times in 500");
    }
}
