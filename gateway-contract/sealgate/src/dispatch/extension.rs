//! What an integrator supplies.

use cosmwasm_std::Storage;
use schemars::JsonSchema;
use schemars::r#gen::SchemaGenerator;
use schemars::schema::Schema;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::call::{Call, View};
use crate::base::routing::Either;
use crate::base::{Account, Data, Refusal};
use crate::record::Config;

/// A contract's own actions and queries.
///
/// The three types are enums with struct variants and `#[serde(rename_all = "snake_case")]`. A
/// tuple of extensions is an extension too. All share one namespace with the crate's own actions
/// and queries, and `schema` and the test bench panic on a name that is used twice.
pub trait Extension {
    type Action: DeserializeOwned + JsonSchema;
    /// Anyone may ask these.
    type PublicQuery: DeserializeOwned + JsonSchema;
    /// Asked for an authenticated reader.
    type PrivateQuery: DeserializeOwned + JsonSchema;

    /// Carries out an action. Its data goes into the receipt, which has room for 400 bytes.
    fn execute(call: &mut Call, action: Self::Action) -> Result<Data, Refusal>;

    fn public_query(view: &View, query: Self::PublicQuery) -> Result<Data, Refusal>;

    fn private_query(view: &View, reader: Account, query: Self::PrivateQuery) -> Result<Data, Refusal>;

    /// Whether a CCL envelope may ask for this. Those are signed blind and never expire.
    fn open_to_ccl(_action: &Self::Action) -> bool {
        false
    }

    /// The gas that the action's own computation is topped up to before each storage read and after
    /// the last, so that gas says nothing of its content. Allow for one heavy step with
    /// [`Call::allow_gas`].
    ///
    /// It must not depend on anything secret. An action that needs more still runs, less well hidden.
    fn gas_budget(_action: &Self::Action) -> u32 {
        2_000
    }

    /// Brings stored data up to date after the code was replaced. `previous.version` is the release
    /// that wrote it.
    fn migrate(_storage: &mut dyn Storage, _previous: &Config) -> Result<(), Refusal> {
        Ok(())
    }

    /// Names the types that actions and queries answer with, for the JSON schema.
    fn describe(_answers: &mut Answers) {}
}

/// The message type of an extension that has no such messages.
#[derive(Deserialize, Clone, Copy, Debug)]
pub enum Nothing {}

impl JsonSchema for Nothing {
    fn is_referenceable() -> bool {
        false
    }

    fn schema_name() -> String {
        "Nothing".to_owned()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        Schema::Bool(false)
    }
}

/// The answer types of a contract, by the name of the action or query.
#[derive(Default)]
pub struct Answers {
    pub(crate) generator: SchemaGenerator,
    pub(crate) by_name: schemars::Map<String, Schema>,
}

impl Answers {
    pub fn add<T: JsonSchema>(&mut self, name: &str) {
        self.by_name.insert(name.to_owned(), self.generator.subschema_for::<T>());
    }
}

macro_rules! tuple_extension {
    ($first:ident, $rest:ty, $($others:ident),+) => {
        impl<$first: Extension, $($others: Extension),+> Extension for ($first, $($others),+) {
            type Action = Either<$first::Action, <$rest as Extension>::Action>;
            type PublicQuery = Either<$first::PublicQuery, <$rest as Extension>::PublicQuery>;
            type PrivateQuery = Either<$first::PrivateQuery, <$rest as Extension>::PrivateQuery>;

            fn execute(call: &mut Call, action: Self::Action) -> Result<Data, Refusal> {
                match action {
                    Either::First(action) => $first::execute(call, action),
                    Either::Second(action) => <$rest>::execute(call, action),
                }
            }

            fn public_query(view: &View, query: Self::PublicQuery) -> Result<Data, Refusal> {
                match query {
                    Either::First(query) => $first::public_query(view, query),
                    Either::Second(query) => <$rest>::public_query(view, query),
                }
            }

            fn private_query(view: &View, reader: Account, query: Self::PrivateQuery) -> Result<Data, Refusal> {
                match query {
                    Either::First(query) => $first::private_query(view, reader, query),
                    Either::Second(query) => <$rest>::private_query(view, reader, query),
                }
            }

            fn open_to_ccl(action: &Self::Action) -> bool {
                match action {
                    Either::First(action) => $first::open_to_ccl(action),
                    Either::Second(action) => <$rest>::open_to_ccl(action),
                }
            }

            fn gas_budget(action: &Self::Action) -> u32 {
                match action {
                    Either::First(action) => $first::gas_budget(action),
                    Either::Second(action) => <$rest>::gas_budget(action),
                }
            }

            fn migrate(storage: &mut dyn Storage, previous: &Config) -> Result<(), Refusal> {
                $first::migrate(storage, previous)?;
                <$rest>::migrate(storage, previous)
            }

            fn describe(answers: &mut Answers) {
                $first::describe(answers);
                <$rest>::describe(answers);
            }
        }
    };
}

tuple_extension!(A, B, B);
tuple_extension!(A, (B, C), B, C);
tuple_extension!(A, (B, C, D), B, C, D);
