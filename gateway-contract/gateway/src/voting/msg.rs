//! Messages and answers of the voting extension.
//!
//! Ids are decimal strings in actions and numbers in queries, as in CCL's contracts.

use cosmwasm_std::{Uint64, Uint128};
use schemars::JsonSchema;
use sealgate::{Bytes, Id};
use serde::{Deserialize, Serialize};

use crate::listing::{Page, Status};

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum VotingAction {
    CreateProposal(CreateProposal),
    /// Casts a ballot, or replaces one that was signed earlier.
    Vote(CastVote),
    /// Reveals the result. Anyone may send it once the time is up.
    Close {
        proposal_id: Uint64,
    },
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum VotingPublicQuery {
    Proposals(Page),
    Proposal { proposal_id: u64 },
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
    /// At most 2,048 bytes.
    pub description: String,
    /// Minutes from now, as CCL clients send it.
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
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CastVote {
    pub proposal_id: Uint64,
    /// The name of an option.
    pub vote: String,
    /// Needed when the proposal has an electorate.
    pub membership: Option<Membership>,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Electorate {
    /// Merkle root, 64 hex digits.
    pub root: Id,
    /// Number of voters, at most 131,072.
    pub size: u32,
    pub total_weight: Uint128,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Membership {
    pub weight: Uint128,
    /// Sibling hashes from the leaf up, 32 bytes each.
    pub proof: Vec<Bytes<32>>,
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
    pub status: Status,
    pub electorate: Option<Electorate>,
    pub quorum_bps: u16,
    pub threshold_bps: u16,
    pub min_ballots: u64,
    /// Null until `close`.
    pub result: Option<ProposalResult>,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct ProposalResult {
    pub outcome: ProposalOutcome,
    /// Set when the outcome is `passed` or `decided`.
    pub winner: Option<String>,
    /// Null when the outcome is `too_few_ballots`.
    pub totals: Option<Vec<OptionTotal>>,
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

/// The reader's own ballot.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct Vote {
    pub vote: String,
    pub proposal_id: u64,
    pub weight: Uint128,
}
