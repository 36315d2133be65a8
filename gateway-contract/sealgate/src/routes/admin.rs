//! Instantiation, migration and administration.

use cosmwasm_std::{Addr, Api, Binary, DepsMut, Env, MessageInfo, Response, Storage};

use super::execution::Whole;
use super::msg::{InstantiateMsg, MigrateMsg};
use crate::authenticate::credential::is_plain_prefix;
use crate::base::{Refusal, json, require};
use crate::dispatch::Extension;
use crate::open::keys;
use crate::record::{Config, Release, STATE_VERSION, measure_ruler};

const MIN_FIRST_ENTROPY_BYTES: usize = 32;
const MAX_RELYING_PARTIES: usize = 8;

/// Sets a deployment up and makes its first key.
pub fn instantiate(
    deps: DepsMut,
    env: Env,
    info: MessageInfo,
    release: Release,
    message: &[u8],
) -> Result<Response, Refusal> {
    require_transaction_without_coins(&info)?;
    let msg: InstantiateMsg = json::parse(message)?;
    let relying_parties = msg.passkey_relying_parties.unwrap_or_default();
    require(msg.entropy.len() >= MIN_FIRST_ENTROPY_BYTES, "malformed", "entropy must be at least 32 bytes")?;
    require(is_channel(&msg.channel), "malformed", "channel must look like channel-1")?;
    require(is_plain_prefix(&msg.withdraw_prefix), "malformed", "withdraw_prefix must look like osmo")?;
    require(relying_parties.len() <= MAX_RELYING_PARTIES, "too_large", "at most 8 passkey relying parties")?;
    require(
        relying_parties.iter().all(|party| is_domain(party)),
        "malformed",
        "a passkey relying party is a lower-case domain, without scheme or port",
    )?;
    let config = Config {
        admin: Some(msg.admin.map_or(Ok(info.sender), |admin| admin_address(deps.api, &admin))?),
        channel: msg.channel,
        withdraw_prefix: msg.withdraw_prefix,
        accept_ccl: msg.accept_ccl.unwrap_or(true),
        passkey_relying_parties: relying_parties,
        contract: release.name.to_owned(),
        version: release.version.to_owned(),
        state_version: STATE_VERSION,
    };
    config.save(deps.storage)?;
    measure_ruler(deps.storage, &env)?;
    keys::rotate(deps.storage, deps.api, &env, &msg.entropy)?;
    Ok(Response::new())
}

/// Takes over the state of an earlier release of the same contract. No entry is rewritten here, so
/// the cost is the same for any amount of state: each is converted when it is next used.
pub fn migrate<E: Extension>(deps: DepsMut, release: Release, message: &[u8]) -> Result<Response, Refusal> {
    let MigrateMsg {} = json::parse(message)?;
    let mut config = Config::load(deps.storage)?;
    if config.contract != release.name {
        let message = format!("the state belongs to {}, not to {}", config.contract, release.name);
        return Err(Refusal::new("wrong_contract", message));
    }
    if config.state_version > STATE_VERSION {
        let message =
            format!("the state has version {}; this code knows {STATE_VERSION}", config.state_version);
        return Err(Refusal::new("newer_state", message));
    }
    Whole::<E>::migrate(deps.storage, &config)?;
    config.version = release.version.to_owned();
    config.state_version = STATE_VERSION;
    config.save(deps.storage)?;
    Ok(Response::new())
}

pub(crate) fn add_entropy(
    storage: &mut dyn Storage,
    env: &Env,
    info: &MessageInfo,
    entropy: &[u8],
) -> Result<(), Refusal> {
    require_transaction_without_coins(info)?;
    require(!entropy.is_empty(), "malformed", "entropy must not be empty")?;
    // So that anyone can have the code measured again, should Secret change what an instruction costs.
    measure_ruler(storage, env)?;
    keys::add_entropy(storage, env, entropy)
}

pub(crate) enum Change {
    Key(Option<Binary>),
    Admin(Option<String>),
    AcceptCcl(bool),
}

pub(crate) fn administer(
    deps: DepsMut,
    env: &Env,
    info: &MessageInfo,
    change: Change,
) -> Result<(), Refusal> {
    require_transaction_without_coins(info)?;
    let mut config = Config::load(deps.storage)?;
    require(config.admin.as_ref() == Some(&info.sender), "unauthorized", "only the admin may do this")?;
    match change {
        Change::Key(entropy) => {
            return keys::rotate(deps.storage, deps.api, env, &entropy.unwrap_or_default());
        }
        Change::Admin(admin) => {
            config.admin = admin.map(|admin| admin_address(deps.api, &admin)).transpose()?
        }
        Change::AcceptCcl(accept) => config.accept_ccl = accept,
    }
    config.save(deps.storage)
}

/// A hook call has an empty sender and is public from end to end.
pub(crate) fn require_transaction(info: &MessageInfo) -> Result<(), Refusal> {
    require(
        !info.sender.as_str().is_empty(),
        "unauthorized",
        "this needs a Secret transaction, not an IBC hook",
    )
}

/// Coins sent with these messages would belong to nobody.
fn require_transaction_without_coins(info: &MessageInfo) -> Result<(), Refusal> {
    require_transaction(info)?;
    require(info.funds.is_empty(), "malformed", "this message takes no coins")
}

fn admin_address(api: &dyn Api, address: &str) -> Result<Addr, Refusal> {
    api.addr_validate(&address.to_ascii_lowercase())
        .map_err(|_| Refusal::malformed("admin must be an address on Secret"))
}

fn is_channel(text: &str) -> bool {
    let number = text.strip_prefix("channel-").and_then(|digits| digits.parse::<u64>().ok());
    number.is_some_and(|number| format!("channel-{number}") == text)
}

fn is_domain(text: &str) -> bool {
    (1..=253).contains(&text.len())
        && text.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'.' | b'-'))
}
