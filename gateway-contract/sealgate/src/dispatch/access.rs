//! Revoking grants and permits, and asking after a grant.

use cosmwasm_std::Coin;
use schemars::JsonSchema;
use serde::Deserialize;

use super::call::{Call, View};
use super::extension::{Answers, Extension, Nothing};
use crate::authenticate::grants::{GrantState, REVOKED_UNTIL};
use crate::authenticate::permit;
use crate::base::{Account, Data, Id, Refusal, block_ms, require};

/// The longest that `GrantStatus` can be.
const STATUS_BYTES: usize = 1_792;

/// Only the account's own signature does these: no grant and no CCL envelope can.
#[derive(Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
#[allow(clippy::enum_variant_names)]
pub(crate) enum AccessAction {
    RevokeGrant {
        grant_id: Id,
    },
    /// Revokes every grant issued so far.
    RevokeAllGrants {},
    /// Revokes the SNIP-24 permits of this name, or the CCL credential with this nonce.
    RevokePermit {
        permit_name: String,
    },
}

#[derive(Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum AccessQuery {
    /// Answers `GrantStatus`.
    Grant { grant_id: Id },
}

#[derive(JsonSchema)]
#[expect(dead_code, reason = "describes the answer to `grant`")]
struct GrantStatus {
    /// Whether it was revoked by its id.
    revoked: bool,
    /// Unix milliseconds. A grant issued at or before this is revoked as well.
    all_revoked_until_ms: Option<u64>,
    spent: Vec<Coin>,
}

pub(crate) struct Access;

impl Extension for Access {
    type Action = AccessAction;
    type PublicQuery = Nothing;
    type PrivateQuery = AccessQuery;

    fn execute(call: &mut Call, action: AccessAction) -> Result<Data, Refusal> {
        require(!call.under_grant(), "out_of_scope", "only the account itself may revoke")?;
        match action {
            AccessAction::RevokeGrant { grant_id } => {
                let mut state = GrantState::load(call.storage, call.account, grant_id)?;
                state.value.revoked = true;
                call.save(state);
            }
            AccessAction::RevokeAllGrants {} => {
                let key: &[&[u8]] = &[call.account.as_bytes()];
                // The signer's clock may be ahead of the chain's, and dated the grants too.
                let now = block_ms(call.env).max(call.stamp.millis());
                let until = REVOKED_UNTIL.load(call.storage, key)?.unwrap_or(0).max(now);
                REVOKED_UNTIL.save(call.storage, key, &until)?;
            }
            AccessAction::RevokePermit { permit_name } => {
                permit::revoke(call.storage, call.account, &permit_name)?
            }
        }
        Ok(Data::NONE)
    }

    fn public_query(_: &View, query: Nothing) -> Result<Data, Refusal> {
        match query {}
    }

    fn private_query(view: &View, reader: Account, query: AccessQuery) -> Result<Data, Refusal> {
        let AccessQuery::Grant { grant_id } = query;
        let GrantState { revoked, spent } = GrantState::load(view.storage, reader, grant_id)?.value;
        let until = REVOKED_UNTIL.load(view.storage, &[reader.as_bytes()])?;
        let mut coins = Vec::new();
        for spent in spent.iter().filter(|spent| !spent.denom.as_str().is_empty()) {
            let denom = Data::of(spent.denom.as_str())?;
            coins.push(Data::object(&[("denom", denom), ("amount", spent.amount.to_data())]));
        }
        let status = Data::object(&[
            ("revoked", Data::of(&revoked)?),
            ("all_revoked_until_ms", Data::of(&until)?),
            ("spent", Data::list(&coins)),
        ]);
        Ok(status.padded(STATUS_BYTES))
    }

    fn gas_budget(_: &AccessAction) -> u32 {
        400
    }

    fn describe(answers: &mut Answers) {
        answers.add::<GrantStatus>("grant");
    }
}
