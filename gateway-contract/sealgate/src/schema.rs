//! The JSON schema of a whole contract, from which clients generate their types.

use schemars::JsonSchema;
use schemars::r#gen::SchemaSettings;
use schemars::schema::{InstanceType, Schema, SchemaObject};
use serde_json::json;

use crate::authenticate::signed::Signed;
use crate::base::Id;
use crate::dispatch::{Answers, Extension};
use crate::open::keys::Keys;
use crate::record::Config;
use crate::routes::msg::{ExecuteMsg, InstantiateMsg, MigrateMsg, QueryMsg};
use crate::routes::{Action, PrivateQuery, PublicQuery, Whole};

/// What became of an authenticated request.
#[derive(JsonSchema)]
#[serde(tag = "status", rename_all = "snake_case")]
#[expect(dead_code, reason = "describes the JSON that `receipt::record` writes")]
enum Outcome {
    Executed { request_id: Id, data: serde_json::Value },
    Refused { request_id: Id, code: String, message: String },
}

/// One draft-07 schema with a property for every kind of message, and `answers` by name.
///
/// # Panics
/// If two actions, or two queries, have one name.
pub fn schema<E: Extension>() -> String {
    assert_distinct_names::<E>();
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

/// Of two variants with one name, the second could never be reached.
pub(crate) fn assert_distinct_names<E: Extension>() {
    for mut names in
        [variant_names::<Action<E>>(), variant_names::<PublicQuery<E>>(), variant_names::<PrivateQuery<E>>()]
    {
        while let Some(name) = names.pop() {
            assert!(
                !names.contains(&name),
                "`{name}` is used twice, perhaps once by the sealgate crate itself"
            );
        }
    }
}

fn variant_names<T: JsonSchema>() -> Vec<String> {
    let mut generator =
        SchemaSettings::default().with(|settings| settings.inline_subschemas = true).into_generator();
    let variants = generator.subschema_for::<T>().into_object().subschemas.and_then(|nested| nested.one_of);
    variants
        .into_iter()
        .flatten()
        .filter_map(|variant| variant.into_object().object?.required.pop_first())
        .collect()
}

fn object(properties: schemars::Map<String, Schema>) -> Schema {
    let mut schema = SchemaObject { instance_type: Some(InstanceType::Object.into()), ..Default::default() };
    schema.object().required = properties.keys().cloned().collect();
    schema.object().additional_properties = Some(Box::new(false.into()));
    schema.object().properties = properties;
    schema.into()
}
