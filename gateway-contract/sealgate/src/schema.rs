//! The JSON schema of a whole contract, from which clients generate their types.

use schemars::JsonSchema;
use schemars::schema::{InstanceType, Schema, SchemaObject};
use serde_json::json;

use crate::auth::Signed;
use crate::dispatch::{Action, PrivateQuery, PublicQuery, Whole};
use crate::keys::Keys;
use crate::msg::{ExecuteMsg, InstantiateMsg, MigrateMsg, QueryMsg};
use crate::{Answers, Config, Extension, Id};

/// What became of an authenticated request.
#[derive(JsonSchema)]
#[serde(tag = "status", rename_all = "snake_case")]
#[expect(dead_code, reason = "describes the JSON that `receipt::record` writes")]
enum Outcome {
    Executed { request_id: Id, data: serde_json::Value },
    Refused { request_id: Id, code: String, message: String },
}

/// One draft-07 schema with a property for every kind of message, and `answers` by name.
pub fn schema<E: Extension>() -> String {
    let mut answers = Answers::default();
    answers.add::<String>("encryption_key");
    answers.add::<Keys>("keys");
    answers.add::<Config>("config");
    answers.add::<Option<Outcome>>("receipt");
    Whole::<E>::describe(&mut answers);

    let mut messages = Answers { generator: answers.generator, by_name: Default::default() };
    messages.by_name.insert("answers".to_owned(), object(answers.by_name));
    messages.add::<InstantiateMsg>("instantiate");
    messages.add::<ExecuteMsg<Action<E>>>("execute");
    messages.add::<QueryMsg<PublicQuery<E>, PrivateQuery<E>>>("query");
    messages.add::<MigrateMsg>("migrate");
    messages.add::<Action<E>>("action");
    messages.add::<PublicQuery<E>>("public_query");
    messages.add::<PrivateQuery<E>>("private_query");
    messages.add::<Signed>("signed");
    messages.add::<Outcome>("outcome");

    let document = json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Contract",
        "type": "object",
        "additionalProperties": false,
        "required": messages.by_name.keys().collect::<Vec<_>>(),
        "properties": messages.by_name,
        "definitions": messages.generator.definitions(),
    });
    format!("{document:#}")
}

fn object(properties: schemars::Map<String, Schema>) -> Schema {
    let mut schema = SchemaObject { instance_type: Some(InstanceType::Object.into()), ..Default::default() };
    schema.object().required = properties.keys().cloned().collect();
    schema.object().additional_properties = Some(Box::new(false.into()));
    schema.object().properties = properties;
    schema.into()
}
