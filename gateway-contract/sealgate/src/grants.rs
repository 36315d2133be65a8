//! What a grant allows, what it has spent, and revocation of grants and permits.

use cosmwasm_std::{Coin, Env, Storage, Uint128};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::call::block_ms;
use crate::refusal::require;
use crate::text::{CLOCK_SKEW_MS, Grant};
use crate::{Account, Answers, Bytes, Call, Data, Extension, Id, Nothing, Refusal, Table, View, permit};

const GRANTS: Table<GrantState> = Table::new("sealgate/grants", 256);
/// By account: grants issued up to this time, in Unix milliseconds, are revoked.
const REVOKED_UNTIL: Table<u64> = Table::new("sealgate/grants-revoked-until", 32);

#[derive(Serialize, Deserialize, Default)]
struct GrantState {
    revoked: bool,
    /// Amounts are bytes, so that the stored length does not depend on them.
    spent: Vec<(String, Bytes<16>)>,
}

impl GrantState {
    fn load(storage: &dyn Storage, granter: Account, id: Id) -> Result<Self, Refusal> {
        Ok(GRANTS.load(storage, &[granter.as_bytes(), &id.0])?.unwrap_or_default())
    }

    fn save(&self, storage: &mut dyn Storage, granter: Account, id: Id) -> Result<(), Refusal> {
        GRANTS.save(storage, &[granter.as_bytes(), &id.0], self)
    }
}

/// Checks that the grant is in force, and that `scope`, one of its lists, holds the name.
pub(crate) fn check(
    storage: &dyn Storage,
    env: &Env,
    grant: &Grant,
    scope: &[String],
    name: &str,
) -> Result<(), Refusal> {
    let (now, granter) = (block_ms(env), grant.heading.account);
    require(now < grant.expires_ms, "grant_expired", "the grant has expired")?;
    require(
        grant.issued_ms <= now + CLOCK_SKEW_MS,
        "grant_not_yet_valid",
        "the grant is dated in the future",
    )?;
    let revoked = GrantState::load(storage, granter, grant.id)?.revoked
        || REVOKED_UNTIL.load(storage, &[granter.as_bytes()])?.is_some_and(|until| grant.issued_ms <= until);
    require(!revoked, "grant_revoked", "the grant was revoked")?;
    if !scope.iter().any(|allowed| allowed == name) {
        return Err(Refusal::new("out_of_scope", format!("the grant does not include {name}")));
    }
    Ok(())
}

/// Counts a debit against the grant's cap, which covers its whole life.
pub(crate) fn charge(
    storage: &mut dyn Storage,
    grant: &Grant,
    denom: &str,
    amount: Uint128,
) -> Result<(), Refusal> {
    let cap = grant.may_spend.iter().find(|cap| cap.denom == denom);
    let cap = cap
        .ok_or_else(|| Refusal::new("over_cap", format!("the grant may not spend {denom}")))?
        .amount
        .u128();
    let mut state = GrantState::load(storage, grant.heading.account, grant.id)?;
    let earlier = state.spent.iter().position(|(spent, _)| spent == denom);
    let spent = earlier.map_or(0, |index| u128::from_be_bytes(state.spent.remove(index).1.0));
    let total = spent.checked_add(amount.u128()).filter(|total| *total <= cap).ok_or_else(|| {
        Refusal::new("over_cap", format!("the grant may spend only {} more", cap.saturating_sub(spent)))
    })?;
    state.spent.push((denom.to_owned(), Bytes(total.to_be_bytes())));
    state.save(storage, grant.heading.account, grant.id)
}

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

#[derive(Serialize, JsonSchema)]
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
                let state = GrantState::load(call.storage, call.account, grant_id)?;
                GrantState { revoked: true, ..state }.save(call.storage, call.account, grant_id)?;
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
        let GrantState { revoked, spent } = GrantState::load(view.storage, reader, grant_id)?;
        Data::of(&GrantStatus {
            revoked,
            all_revoked_until_ms: REVOKED_UNTIL.load(view.storage, &[reader.as_bytes()])?,
            spent: spent
                .into_iter()
                .map(|(denom, amount)| Coin::new(u128::from_be_bytes(amount.0), denom))
                .collect(),
        })
    }

    fn describe(answers: &mut Answers) {
        answers.add::<GrantStatus>("grant");
    }
}
