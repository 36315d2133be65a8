//! Public queries, and the three ways to authenticate a private one.

use cosmwasm_std::{Binary, Deps, Env};

use crate::auth::Signed;
use crate::call::block_ms;
use crate::credential::Verifier;
use crate::dispatch::{PrivateQuery, PublicQuery, Whole};
use crate::envelope::PADDING_BLOCK;
use crate::msg::QueryMsg;
use crate::refusal::require;
use crate::routing::Named;
use crate::text::{CLOCK_SKEW_MS, MAX_REQUEST_LIFE_MS, Query};
use crate::{Config, Data, Extension, Refusal, View, grants, json, keys, ledger, receipt};

/// Answers a query message, padded with spaces to a multiple of 256 bytes.
pub fn query<E: Extension>(deps: Deps, env: Env, message: &[u8]) -> Result<Binary, Refusal> {
    let config = Config::load(deps.storage)?;
    let view =
        View { storage: deps.storage, api: deps.api, querier: deps.querier, env: &env, config: &config };
    let answer = answer::<E>(&view, json::parse(message)?)?;
    Ok(Binary(json::pad(answer.as_json().to_vec(), PADDING_BLOCK)))
}

type Msg<E> = QueryMsg<Named<PublicQuery<E>>, Named<PrivateQuery<E>>>;

fn answer<E: Extension>(view: &View, message: Msg<E>) -> Result<Data, Refusal> {
    match message {
        QueryMsg::EncryptionKey {} => Data::of(&keys::current_key(view.storage)?),
        QueryMsg::Keys { start_after, limit } => Data::of(&keys::list(view.storage, start_after, limit)?),
        QueryMsg::Config {} => Data::of(view.config),
        QueryMsg::Receipt { request_id } => {
            Ok(receipt::load(view.storage, request_id)?.map_or(Data::NONE, Data::of_json))
        }
        QueryMsg::Withdrawal { request_id } => ledger::withdrawal(view, request_id),
        QueryMsg::Liabilities { denom } => ledger::liabilities(view, &denom),
        QueryMsg::Extension { query } => Whole::<E>::public_query(view, query.value),
        QueryMsg::Signed(signed) => answer_signed::<E>(view, &signed),
        QueryMsg::WithPermit { permit, query, .. } => {
            Whole::<E>::private_query(view, permit.reader(view, &query.name)?, query.value)
        }
        QueryMsg::WithAuthData { auth_data, query } => {
            Whole::<E>::private_query(view, auth_data.reader(view)?, query.value)
        }
    }
}

fn answer_signed<E: Extension>(view: &View, signed: &Signed) -> Result<Data, Refusal> {
    let text = Query::parse(&signed.text)?;
    let verifier =
        Verifier { api: view.api, relying_parties: &view.config.passkey_relying_parties, sender: None };
    let grant = signed.authenticate(&verifier, view.env, &text.heading, &text.signers)?;
    let now = block_ms(view.env);
    require(now < text.expires_ms, "expired", "the signed query has expired")?;
    let soon = text.expires_ms <= now + MAX_REQUEST_LIFE_MS + CLOCK_SKEW_MS;
    require(soon, "not_yet_valid", "a signed query expires within 7 days: use a grant for longer")?;
    if let Some(grant) = &grant {
        grants::check(view.storage, view.env, grant, &grant.may_read, text.query.name)?;
    }
    Whole::<E>::private_query(view, text.heading.account, text.query.parse("unknown_query")?)
}
