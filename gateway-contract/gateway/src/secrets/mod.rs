//! A store of texts that only their owner, and those it grants, can read.

pub mod msg;
mod store;

use sealgate::{Account, Answers, Call, Data, Extension, Nothing, Refusal, View};

use msg::{SecretAction, SecretNames, SecretQuery};

pub struct Secrets;

impl Extension for Secrets {
    type Action = SecretAction;
    type PublicQuery = Nothing;
    type PrivateQuery = SecretQuery;

    fn execute(call: &mut Call, action: SecretAction) -> Result<Data, Refusal> {
        match action {
            SecretAction::StoreSecret { text, name } => store::put(call, &name.unwrap_or_default(), &text)?,
            SecretAction::DeleteSecret { name } => store::delete(call, &name.unwrap_or_default())?,
        }
        Ok(Data::NONE)
    }

    fn public_query(_: &View, query: Nothing) -> Result<Data, Refusal> {
        match query {}
    }

    fn private_query(view: &View, reader: Account, query: SecretQuery) -> Result<Data, Refusal> {
        match query {
            SecretQuery::GetSecret { name } => store::get(view, reader, &name.unwrap_or_default()),
            SecretQuery::SecretNames { start_after, limit } => store::names(view, reader, start_after, limit),
        }
    }

    fn gas_budget(_: &SecretAction) -> u32 {
        800
    }

    fn open_to_ccl(action: &SecretAction) -> bool {
        matches!(action, SecretAction::StoreSecret { .. })
    }

    fn describe(answers: &mut Answers) {
        answers.add::<String>("get_secret");
        answers.add::<SecretNames>("secret_names");
    }
}
