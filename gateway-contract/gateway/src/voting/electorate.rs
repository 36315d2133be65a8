//! Weighted electorates, given as the root of a Merkle tree.
//!
//! A leaf is `sha256(0x00 ‖ account ‖ weight as 16 big-endian bytes)` and a node is
//! `sha256(0x01 ‖ lesser ‖ greater)`. The tree is filled to a power of two, so every voter's proof
//! has the same length.

use cosmwasm_std::Uint128;
use sealgate::{Account, Refusal, sha256};

use super::msg::{Electorate, Membership};
use crate::listing::invalid;

const MAX_VOTERS: u32 = 1 << 17;

impl Electorate {
    pub(super) fn check(&self) -> Result<(), Refusal> {
        if !(1..=MAX_VOTERS).contains(&self.size) {
            return Err(invalid(format!("an electorate has 1 to {MAX_VOTERS} voters, not {}", self.size)));
        }
        if self.total_weight.is_zero() {
            return Err(invalid("the electorate's total_weight must be more than 0"));
        }
        Ok(())
    }

    fn includes(&self, account: Account, Membership { weight, proof }: &Membership) -> bool {
        if weight.is_zero() || proof.len() != self.size.next_power_of_two().trailing_zeros() as usize {
            return false;
        }
        let leaf = sha256(&[&[0], account.as_bytes(), &weight.to_be_bytes()]);
        let root = proof
            .iter()
            .fold(leaf, |node, sibling| sha256(&[&[1], &node.min(sibling.0), &node.max(sibling.0)]));
        root == self.root.0
    }
}

pub fn weight_of(
    electorate: Option<&Electorate>,
    account: Account,
    membership: Option<&Membership>,
) -> Result<Uint128, Refusal> {
    match (electorate, membership) {
        (None, None) => Ok(Uint128::one()),
        (None, Some(_)) => Err(invalid("the proposal is open to all and takes no membership proof")),
        (Some(electorate), Some(membership)) if electorate.includes(account, membership) => {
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
