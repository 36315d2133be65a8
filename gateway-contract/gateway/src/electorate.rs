//! Weighted electorates, given as the root of a Merkle tree.
//!
//! A leaf is `sha256(0x00 ‖ account ‖ weight as 16 big-endian bytes)` and a node is
//! `sha256(0x01 ‖ lesser ‖ greater)`. The tree is filled to a power of two, so every voter's proof
//! has the same length.

use cosmwasm_std::Uint128;
use schemars::JsonSchema;
use sealgate::{Account, Bytes, Call, Id, Refusal, sha256};
use serde::{Deserialize, Serialize};

use crate::listing::{check_listed_text, invalid};

/// The whole, in hundredths of a percent.
pub(crate) const ALL_BPS: u16 = 10_000;
const MAX_VOTERS: u32 = 1 << 17;
const MAX_SOURCE_BYTES: usize = 512;
const GAS_PER_HASH: u32 = 45;

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Electorate {
    /// Merkle root, 64 hex digits.
    pub root: Id,
    /// Number of voters, at most 131,072.
    pub size: u32,
    pub total_weight: Uint128,
    /// Where the list came from, so that anyone can rebuild it. At most 512 bytes, read only by clients.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Membership {
    pub weight: Uint128,
    /// Sibling hashes from the leaf up, 32 bytes each.
    pub proof: Vec<Bytes<32>>,
}

impl Electorate {
    pub(crate) fn check(&self) -> Result<(), Refusal> {
        if !(1..=MAX_VOTERS).contains(&self.size) {
            return Err(invalid(format!("an electorate has 1 to {MAX_VOTERS} voters, not {}", self.size)));
        }
        if self.total_weight.is_zero() {
            return Err(invalid("the electorate's total_weight must be more than 0"));
        }
        check_listed_text(
            "the electorate's source",
            self.source.as_deref().unwrap_or_default(),
            MAX_SOURCE_BYTES,
        )
    }

    fn depth(&self) -> u32 {
        self.size.next_power_of_two().trailing_zeros()
    }

    fn includes(&self, account: Account, Membership { weight, proof }: &Membership) -> bool {
        if weight.is_zero() || proof.len() != self.depth() as usize {
            return false;
        }
        let leaf = sha256(&[&[0], account.as_bytes(), &weight.to_be_bytes()]);
        let root = proof
            .iter()
            .fold(leaf, |node, sibling| sha256(&[&[1], &node.min(sibling.0), &node.max(sibling.0)]));
        root == self.root.0
    }
}

pub(crate) fn check_shares(quorum_bps: u16, threshold_bps: u16) -> Result<(), Refusal> {
    if quorum_bps > ALL_BPS || threshold_bps > ALL_BPS {
        return Err(invalid("quorum_bps and threshold_bps are at most 10000"));
    }
    Ok(())
}

/// The weight of the account that is calling.
pub(crate) fn weight_of(
    call: &Call,
    electorate: Option<&Electorate>,
    membership: Option<&Membership>,
) -> Result<Uint128, Refusal> {
    call.allow_gas(electorate.map_or(0, |electorate| GAS_PER_HASH * (1 + electorate.depth())));
    match (electorate, membership) {
        (None, None) => Ok(Uint128::one()),
        (None, Some(_)) => Err(invalid("the proposal is open to all and takes no membership proof")),
        (Some(electorate), Some(membership)) if electorate.includes(call.account, membership) => {
            Ok(membership.weight)
        }
        (Some(_), Some(_)) => Err(Refusal::new(
            "not_eligible",
            "the proof does not show this account and weight in the electorate",
        )),
        (Some(_), None) => {
            Err(Refusal::new("not_eligible", "the proposal has an electorate: send a membership proof"))
        }
    }
}
