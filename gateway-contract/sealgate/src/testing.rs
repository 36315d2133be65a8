//! Runs an extension natively, for unit tests. Signatures and gas need tests on the wasm.

use std::marker::PhantomData;

use cosmwasm_std::testing::{MockApi, MockQuerier, MockStorage, mock_dependencies, mock_env, mock_info};
use cosmwasm_std::{Coin, Env, OwnedDeps, Response};
use serde_json::{Value, json};

use crate::base::routing::Named;
use crate::base::{Account, Refusal};
use crate::dispatch::{Extension, View};
use crate::record::{Config, Release};
use crate::routes::Whole;

/// An instantiated contract on mocks, with the channel `channel-1` to a chain with prefix `osmo`.
pub struct Bench<E> {
    pub deps: OwnedDeps<MockStorage, MockApi, MockQuerier>,
    pub env: Env,
    extension: PhantomData<E>,
}

impl<E: Extension> Default for Bench<E> {
    fn default() -> Self {
        Self::new()
    }
}

impl<E: Extension> Bench<E> {
    /// The sender that may administer the contract.
    pub const ADMIN: &'static str = "admin";
    pub const RELEASE: Release = Release { name: "bench", version: "1.0.0" };

    #[expect(clippy::expect_used, reason = "the message is fixed")]
    pub fn new() -> Self {
        crate::schema::assert_distinct_names::<E>();
        let (mut deps, env) = (mock_dependencies(), mock_env());
        let message =
            json!({"entropy": base64::encode([7; 32]), "channel": "channel-1", "withdraw_prefix": "osmo"});
        let info = mock_info(Self::ADMIN, &[]);
        crate::instantiate(deps.as_mut(), env.clone(), info, Self::RELEASE, message.to_string().as_bytes())
            .expect("instantiation");
        Self { deps, env, extension: PhantomData }
    }

    pub fn advance(&mut self, seconds: u64) {
        self.env.block.time = self.env.block.time.plus_seconds(seconds);
        self.env.block.height += 1;
    }

    /// Sends any execute message. As on a chain, an error undoes its writes.
    pub fn execute(&mut self, sender: &str, message: &[u8], funds: &[Coin]) -> Result<Response, Refusal> {
        crate::execute::<E>(self.deps.as_mut(), self.env.clone(), mock_info(sender, funds), message)
    }

    /// Sends an action in a direct transaction of the account. The response holds its data.
    pub fn act(&mut self, account: Account, action: &str, funds: &[Coin]) -> Result<Response, Refusal> {
        let sender = account.to_bech32("secret")?;
        let message = format!(r#"{{"extension":{{"msg":{action},"sender":"{sender}"}}}}"#);
        self.execute(&sender, message.as_bytes(), funds)
    }

    /// Sends any query message.
    pub fn query(&self, message: &[u8]) -> Result<Value, Refusal> {
        value_of(&crate::query::<E>(self.deps.as_ref(), self.env.clone(), message)?)
    }

    pub fn public(&self, query: &str) -> Result<Value, Refusal> {
        self.query(format!(r#"{{"extension":{{"query":{query}}}}}"#).as_bytes())
    }

    /// Asks a private query as if the reader had been authenticated.
    pub fn private(&self, reader: Account, query: &str) -> Result<Value, Refusal> {
        let (deps, config) = (self.deps.as_ref(), Config::load(&self.deps.storage)?);
        let view = View {
            storage: deps.storage,
            api: deps.api,
            querier: deps.querier,
            env: &self.env,
            config: &config,
        };
        let query: Named<_> = crate::base::json::parse(query.as_bytes())?;
        value_of(Whole::<E>::private_query(&view, reader, query.value)?.as_json())
    }
}

fn value_of(json: &[u8]) -> Result<Value, Refusal> {
    serde_json::from_slice(json).map_err(|error| Refusal::new("internal", error.to_string()))
}
