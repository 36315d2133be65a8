//! Messages and answers of the voting extension.
//!
//! Ids are decimal strings in actions and numbers in queries, as in CCL's contracts.

use cosmwasm_std::{Uint64, Uint128};
use schemars::JsonSchema;
use sealgate::Id;
use serde::{Deserialize, Serialize};

use crate::disclosure::Reveal;
pub use crate::electorate::{Electorate, Membership};
use crate::listing::{Page, Status};
use crate::spaces::msg::SpaceSettings;

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum VotingAction {
    CreateProposal(Box<CreateProposal>),
    /// Casts a ballot, or replaces one that was signed earlier.
    Vote(CastVote),
    /// Reveals the result, or with tellers the hash of the tally. Anyone may send it once the time is up.
    Close {
        proposal_id: Uint64,
    },
    /// A teller's word that the real chain shows this `tally_hash`. A majority of them reveals the result.
    Certify {
        proposal_id: Uint64,
        rules: Id,
        tally: Id,
    },
    /// By the creator or an admin of the space, before the proposal opens.
    Cancel {
        proposal_id: Uint64,
    },
    /// Makes the payouts or the amendment of a passed motion. Anyone may send it.
    Enact {
        proposal_id: Uint64,
    },
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum VotingPublicQuery {
    Proposals(Page),
    Proposal {
        proposal_id: u64,
    },
    /// Answers each one's position in the space, its id and the proposal. `start_after` is a position.
    SpaceProposals {
        space: String,
        start_after: Option<u64>,
        limit: Option<u32>,
        descending: Option<bool>,
    },
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum VotingPrivateQuery {
    MyVote { proposal_id: u64 },
}

/// Give exactly one of `end_time`, `duration_seconds` and `closes_at`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq, Eq, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CreateProposal {
    /// 1 to 128 bytes.
    pub name: String,
    /// At most 8,000 bytes of Markdown.
    pub description: String,
    /// Minutes from the opening, as CCL clients send it.
    pub end_time: Option<Uint64>,
    pub duration_seconds: Option<u64>,
    /// Unix seconds.
    pub closes_at: Option<u64>,
    /// 2 to 16 names of at most 64 bytes. Default: yes, no, abstain, no_with_veto.
    pub options: Option<Vec<String>>,
    /// Least share of the electorate's weight that must vote, in hundredths of a percent.
    pub quorum_bps: Option<u16>,
    /// Least share of the weight cast, abstentions aside, that the winner needs.
    pub threshold_bps: Option<u16>,
    /// With fewer ballots than this the totals stay hidden for good.
    pub min_ballots: Option<u64>,
    /// Absent: any key may vote, with weight 1.
    pub electorate: Option<Electorate>,
    /// Unix seconds. Default: now.
    pub opens_at: Option<u64>,
    /// Lets a ballot mark any number of options.
    pub approval: Option<bool>,
    /// Default: `totals`.
    pub reveal: Option<Reveal>,
    /// How far a published share may be from the truth, 1 to 25. Default: 5.
    pub noise_points: Option<u8>,
    /// Up to 9 accounts, of which a majority must certify the tally.
    pub tellers: Option<Vec<String>>,
    /// The space's rules are then the defaults, and can only be made stricter.
    pub space: Option<String>,
    /// The proposer's, in a space where members propose.
    pub membership: Option<Membership>,
    /// Up to 8, for a motion in a space.
    pub payouts: Option<Vec<Payout>>,
    /// New settings for a space that is governed by motions.
    pub amendment: Option<SpaceSettings>,
}

/// Give `marks` and `rules`. The older form, `vote`, is refused on a proposal with tellers.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CastVote {
    pub proposal_id: Uint64,
    /// `NAME: 1` or `NAME: 0` for each option, in their order.
    pub marks: Option<Vec<String>>,
    /// The proposal's `rules_hash`.
    pub rules: Option<Id>,
    /// The name of an option.
    pub vote: Option<String>,
    /// Needed when the proposal has an electorate.
    pub membership: Option<Membership>,
}

/// Coins that a motion takes from its space's treasury if it passes.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Payout {
    pub to: String,
    pub amount: Uint128,
    pub denom: String,
    /// True: over the channel, to an address on the other chain. False: to a private balance.
    pub withdraw: bool,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct ProposalCreated {
    pub proposal_id: u64,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct Proposal {
    pub name: String,
    pub description: String,
    pub creator: String,
    /// An estimate for CCL clients, at ten blocks a minute. `closes_at` decides.
    pub end_block: u64,
    pub options: Vec<String>,
    /// Unix seconds.
    pub closes_at: u64,
    /// How many accounts have voted.
    pub turnout: u64,
    /// The nearest of the three that older clients know. `phase` says more.
    pub status: Status,
    pub phase: Phase,
    pub electorate: Option<Electorate>,
    pub quorum_bps: u16,
    pub threshold_bps: u16,
    pub min_ballots: u64,
    /// Null until the phase is `closed`.
    pub result: Option<ProposalResult>,
    /// Null if release 0.1.0 made the proposal: it takes only the older ballot.
    pub rules_hash: Option<Id>,
    /// Unix seconds.
    pub opens_at: u64,
    pub approval: bool,
    pub reveal: Reveal,
    /// 0 unless shares are revealed.
    pub noise_points: u8,
    pub tellers: Vec<String>,
    pub certified_by: Vec<String>,
    /// What the tellers certify. Null until `close`, and without tellers.
    pub tally_hash: Option<Id>,
    pub space: Option<String>,
    pub payouts: Vec<Payout>,
    pub amendment: Option<SpaceSettings>,
    /// Set once a motion with payouts or an amendment has passed.
    pub enactment: Option<Enactment>,
    /// Whether a text is cut short. Lists cut `description` at 2,048 bytes, and leave an amendment's out.
    pub truncated: bool,
}

#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Phase {
    Scheduled,
    Open,
    AwaitingClose,
    AwaitingTellers,
    Closed,
    Cancelled,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct Enactment {
    pub status: EnactmentStatus,
    /// Unix seconds from which `enact` is too late.
    pub until: u64,
    /// For the `withdrawal` query, in the order of the payouts that withdraw.
    pub withdrawal_ids: Vec<Id>,
}

#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum EnactmentStatus {
    Due,
    Enacted,
    Lapsed,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct ProposalResult {
    pub outcome: ProposalOutcome,
    /// Set when the outcome is `passed` or `decided`.
    pub winner: Option<String>,
    /// Null unless the proposal reveals them, and when the outcome is `too_few_ballots`.
    pub totals: Option<Vec<OptionTotal>>,
    /// Given with the `totals` of an approval vote, which do not add up to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weight_cast: Option<Uint128>,
    /// Absent unless the proposal reveals them, and when there are none to show.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shares: Option<Vec<OptionShare>>,
}

#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum ProposalOutcome {
    Passed,
    Rejected,
    Vetoed,
    Decided,
    Tied,
    BelowThreshold,
    NoQuorum,
    TooFewBallots,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct OptionTotal {
    pub option: String,
    pub weight: Uint128,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct OptionShare {
    pub option: String,
    /// Of the weight cast, within the proposal's `noise_points` of the truth.
    pub percent: u8,
}

/// The reader's own ballot.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct Vote {
    /// The first option that is marked, or the empty text.
    pub vote: String,
    pub proposal_id: u64,
    pub weight: Uint128,
    /// In an approval vote: 1 or 0 for each option.
    pub marks: Option<Vec<u8>>,
}
