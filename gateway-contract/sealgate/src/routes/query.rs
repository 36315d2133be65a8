//! Public queries, and the three ways to authenticate a private one. All are levelled: a node
//! sees a query's exact gas, and so does anyone who asks from a contract.

use cosmwasm_std::{Binary, Deps, Env};

use super::allowances::{
    ANSWER, CHECK_A_PERMIT, QUERY, READ_ACTION, READ_MESSAGE, authentication, read_transaction,
};
use super::execution::{PrivateQuery, PublicQuery, Whole};
use super::msg::QueryMsg;
use crate::authenticate::credential::Verifier;
use crate::authenticate::grants;
use crate::authenticate::signed::Signed;
use crate::authenticate::text::{CLOCK_SKEW_MS, MAX_REQUEST_LIFE_MS, Query};
use crate::base::limits::PADDING_BLOCK;
use crate::base::routing::Named;
use crate::base::{Data, Refusal, block_ms, json, require};
use crate::dispatch::{Extension, View};
use crate::open::keys;
use crate::record::{Config, load_ruler, receipt};
use crate::{gas, ledger};

/// Answers a query message, padded with spaces to a multiple of 256 bytes.
pub fn query<E: Extension>(deps: Deps, env: Env, message: &[u8]) -> Result<Binary, Refusal> {
    let (config, ruler) = (Config::load(deps.storage)?, load_ruler(deps.storage, &env)?);
    let view =
        View { storage: deps.storage, api: deps.api, querier: deps.querier, env: &env, config: &config };
    let length = message.len().min(json::MAX_MESSAGE_BYTES);
    gas::begin(ruler, QUERY + READ_MESSAGE.of(length), read_transaction(length));
    let parsed = json::parse(message)?;
    let answer = gas::with_budget(QUERY, || answer::<E>(deps, &view, parsed, length))?;
    gas::allow(ANSWER.of(answer.as_json().len()));
    Ok(Binary(answer.padded(PADDING_BLOCK).into_json()))
}

type Msg<E> = QueryMsg<Named<PublicQuery<E>>, Named<PrivateQuery<E>>>;

fn answer<E: Extension>(deps: Deps, view: &View, message: Msg<E>, length: usize) -> Result<Data, Refusal> {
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
        QueryMsg::Signed(signed) => answer_signed::<E>(view, &signed, length),
        QueryMsg::WithPermit { permit, query, .. } => {
            gas::allow(CHECK_A_PERMIT.of(length));
            Whole::<E>::private_query(view, permit.reader(deps, view.env, &query.name)?, query.value)
        }
        QueryMsg::WithAuthData { auth_data, query } => {
            let reader = gas::with_budget(CHECK_A_PERMIT.of(length), || {
                auth_data.reader(deps, view.env, view.config)
            })?;
            Whole::<E>::private_query(view, reader, query.value)
        }
    }
}

fn answer_signed<E: Extension>(view: &View, signed: &Signed, length: usize) -> Result<Data, Refusal> {
    gas::allow(authentication(signed.all_credentials()?, length));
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
    gas::allow(READ_ACTION.of(length));
    Whole::<E>::private_query(view, text.heading.account, text.query.parse("unknown_query")?)
}
