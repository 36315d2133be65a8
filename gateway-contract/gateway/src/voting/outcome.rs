//! From totals to a stated outcome, in the same steps for all totals: they may never be published.
//! Shares are compared by cross-multiplying, so nothing is rounded.

use sealgate::secret::{Amount, Choice, Secret, choice};

use super::msg::{OptionShare, OptionTotal, ProposalOutcome, ProposalResult};
use super::shares;
use super::state::{Rules, Tally};
use crate::disclosure::Reveal;
use crate::electorate::ALL_BPS;

const YES: &str = "yes";
const NO: &str = "no";
const ABSTAIN: &str = "abstain";
const VETO: &str = "no_with_veto";
pub const MOTION_OPTIONS: [&str; 4] = [YES, NO, ABSTAIN, VETO];

/// An outcome's number, and the winner's position or `NOBODY`.
type Verdict = Secret<[u8; 2]>;
const NOBODY: u8 = u8::MAX;
const OUTCOMES: [ProposalOutcome; 7] = {
    use ProposalOutcome::*;
    [Passed, Rejected, Vetoed, Decided, Tied, BelowThreshold, NoQuorum]
};

/// A motion asks yes or no. Any other set of options, and any approval vote, is a choice among them.
pub fn is_motion(options: &[String], approval: bool) -> bool {
    let offers = |name: &str| options.iter().any(|option| option.eq_ignore_ascii_case(name));
    !approval
        && offers(YES)
        && offers(NO)
        && MOTION_OPTIONS.into_iter().filter(|name| offers(name)).count() == options.len()
}

/// The most gas that [`decide`] takes.
pub fn gas_to_decide(rules: &Rules) -> u32 {
    let options = rules.options.len() as u32;
    500 + 100 * options + if rules.reveal == Reveal::Shares { shares::gas_to_draw(options) } else { 0 }
}

pub fn without_figures(outcome: ProposalOutcome) -> ProposalResult {
    ProposalResult { outcome, winner: None, totals: None, weight_cast: None, shares: None }
}

/// What is published. The outcome always comes from the exact totals.
pub fn decide(rules: &Rules, tally: &Tally) -> ProposalResult {
    if tally.progress.turnout < rules.min_ballots {
        return without_figures(ProposalOutcome::TooFewBallots);
    }
    let (judge, totals) = (Judge::of(rules), tally.totals.get(..rules.options.len()).unwrap_or_default());
    let eligible = rules.electorate.as_ref().map_or(tally.cast, |electorate| electorate.total_weight.into());
    let mut secret = judge.verdict(totals, tally.cast);
    let too_little = tally.cast.is_zero() | !reaches(tally.cast, eligible, rules.quorum_bps);
    secret.replace_if(too_little, verdict(ProposalOutcome::NoQuorum, None));

    let published @ [number, winner] = secret.reveal_vartime();
    let outcome =
        OUTCOMES.into_iter().find(|outcome| *outcome as u8 == number).unwrap_or(ProposalOutcome::NoQuorum);
    let mut result = ProposalResult {
        winner: rules.options.get(usize::from(winner)).cloned(),
        ..without_figures(outcome)
    };
    let options = rules.options.iter().cloned();
    match rules.reveal {
        Reveal::Totals => {
            let total = |(option, weight): (_, &Amount)| OptionTotal {
                option,
                weight: weight.reveal_vartime().into(),
            };
            result.totals = Some(options.zip(totals).map(total).collect());
            result.weight_cast = rules.approval.then(|| tally.cast.reveal_vartime().into());
        }
        Reveal::Shares if tally.progress.turnout > 0 => {
            // Shares say nothing of the quorum, so any agree with its being missed.
            let agrees = |shares: &[Amount]| {
                judge.verdict(shares, shares::WHOLE).equals(&published)
                    | choice(outcome == ProposalOutcome::NoQuorum)
            };
            let named = |percents| {
                options.zip(percents).map(|(option, percent)| OptionShare { option, percent }).collect()
            };
            result.shares = shares::draw(rules, tally, totals, &agrees).map(named);
        }
        Reveal::Shares | Reveal::Outcome => {}
    }
    result
}

/// The rules, with the options known by their positions.
struct Judge {
    /// Set for a motion.
    yes: Option<usize>,
    veto: Option<usize>,
    abstain: Option<usize>,
    approval: bool,
    threshold_bps: u16,
}

impl Judge {
    fn of(rules: &Rules) -> Self {
        let position = |name: &str| rules.options.iter().position(|option| option.eq_ignore_ascii_case(name));
        Self {
            yes: position(YES).filter(|_| is_motion(&rules.options, rules.approval)),
            veto: position(VETO),
            abstain: position(ABSTAIN),
            approval: rules.approval,
            threshold_bps: rules.threshold_bps,
        }
    }

    fn verdict(&self, totals: &[Amount], cast: Amount) -> Verdict {
        let weight =
            |position: Option<usize>| position.and_then(|at| totals.get(at)).copied().unwrap_or_default();
        let decisive = cast.minus(weight(self.abstain.filter(|_| !self.approval)));
        if self.yes.is_some() {
            let yes = weight(self.yes);
            let passes = yes.exceeds(decisive.minus(yes)) & reaches(yes, decisive, self.threshold_bps);
            let mut found = verdict(ProposalOutcome::Rejected, None);
            found.replace_if(passes, verdict(ProposalOutcome::Passed, self.yes));
            found.replace_if(
                weight(self.veto).scaled_exceeds(3, cast, 1),
                verdict(ProposalOutcome::Vetoed, None),
            );
            return found;
        }
        let (mut found, mut most, mut first, mut tied) =
            (Verdict::default(), Amount::ZERO, choice(true), choice(false));
        for (position, total) in totals.iter().enumerate().filter(|(at, _)| Some(*at) != self.abstain) {
            let leads = first | total.exceeds(most);
            tied = !leads & (tied | total.equals(most));
            most.replace_if(leads, *total);
            found.replace_if(leads, verdict(ProposalOutcome::Decided, Some(position)));
            first = choice(false);
        }
        let too_weak = most.is_zero() | !reaches(most, decisive, self.threshold_bps);
        found.replace_if(too_weak, verdict(ProposalOutcome::BelowThreshold, None));
        found.replace_if(tied, verdict(ProposalOutcome::Tied, None));
        found
    }
}

fn verdict(outcome: ProposalOutcome, winner: Option<usize>) -> Verdict {
    Secret::new([outcome as u8, winner.map_or(NOBODY, |position| position as u8)])
}

fn reaches(part: Amount, whole: Amount, bps: u16) -> Choice {
    !whole.scaled_exceeds(bps.into(), part, ALL_BPS.into())
}
