//! Reads several enums as if they were one.
//!
//! Serde's `untagged` would do that by buffering, which brings in floats that Secret refuses and
//! loses the parser's error. This reads the variant's name, finds its owner and carries on there.

use std::fmt;
use std::marker::PhantomData;

use schemars::JsonSchema;
use schemars::r#gen::SchemaGenerator;
use schemars::schema::{Schema, SchemaObject};
use serde::de::value::{EnumAccessDeserializer, StrDeserializer};
use serde::de::{self, DeserializeOwned, DeserializeSeed, EnumAccess, VariantAccess, Visitor};
use serde::{Deserialize, Deserializer};

/// A variant of `A` if it has one of that name, and otherwise of `B`.
#[derive(Clone, Debug)]
pub enum Either<A, B> {
    First(A),
    Second(B),
}

/// A variant of `T`, with its name.
pub(crate) struct Named<T> {
    pub name: String,
    pub value: T,
}

/// Whether the enum `T` has a variant of this name.
pub(crate) fn knows<T: DeserializeOwned>(name: &str) -> bool {
    !matches!(resume::<T, _>(name, Probe), Err(Probed::Unknown))
}

trait FromVariant: Sized {
    fn from_variant<'de, V: VariantAccess<'de>>(name: String, body: V) -> Result<Self, V::Error>;
}

impl<A: DeserializeOwned, B: DeserializeOwned> FromVariant for Either<A, B> {
    fn from_variant<'de, V: VariantAccess<'de>>(name: String, body: V) -> Result<Self, V::Error> {
        if knows::<A>(&name) {
            resume(&name, body).map(Self::First)
        } else {
            resume(&name, body).map(Self::Second)
        }
    }
}

impl<T: DeserializeOwned> FromVariant for Named<T> {
    fn from_variant<'de, V: VariantAccess<'de>>(name: String, body: V) -> Result<Self, V::Error> {
        if !knows::<T>(&name) {
            return Err(de::Error::custom(format_args!("this contract has no `{name}`")));
        }
        resume(&name, body).map(|value| Self { name, value })
    }
}

impl<'de, A: DeserializeOwned, B: DeserializeOwned> Deserialize<'de> for Either<A, B> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_enum("", &[], NameReader(PhantomData))
    }
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Named<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_enum("", &[], NameReader(PhantomData))
    }
}

struct NameReader<T>(PhantomData<T>);

impl<'de, T: FromVariant> Visitor<'de> for NameReader<T> {
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object with one key")
    }

    fn visit_enum<A: EnumAccess<'de>>(self, access: A) -> Result<T, A::Error> {
        let (name, body) = access.variant()?;
        T::from_variant(name, body)
    }
}

fn resume<'de, T: DeserializeOwned, V: VariantAccess<'de>>(name: &str, body: V) -> Result<T, V::Error> {
    T::deserialize(EnumAccessDeserializer::new(AlreadyNamed { name, body }))
}

struct AlreadyNamed<'a, V> {
    name: &'a str,
    body: V,
}

impl<'de, V: VariantAccess<'de>> EnumAccess<'de> for AlreadyNamed<'_, V> {
    type Error = V::Error;
    type Variant = V;

    fn variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<(S::Value, V), V::Error> {
        Ok((seed.deserialize(StrDeserializer::new(self.name))?, self.body))
    }
}

/// A variant body that only reports having been reached, which means that the name was known.
struct Probe;

#[derive(Debug)]
enum Probed {
    Known,
    Unknown,
}

impl<'de> VariantAccess<'de> for Probe {
    type Error = Probed;

    fn unit_variant(self) -> Result<(), Probed> {
        Err(Probed::Known)
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, _: S) -> Result<S::Value, Probed> {
        Err(Probed::Known)
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, _: V) -> Result<V::Value, Probed> {
        Err(Probed::Known)
    }

    fn struct_variant<V: Visitor<'de>>(self, _: &[&str], _: V) -> Result<V::Value, Probed> {
        Err(Probed::Known)
    }
}

impl fmt::Display for Probed {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, formatter)
    }
}

impl std::error::Error for Probed {}

impl de::Error for Probed {
    fn custom<T: fmt::Display>(_: T) -> Self {
        Self::Unknown
    }
}

impl<A: JsonSchema, B: JsonSchema> JsonSchema for Either<A, B> {
    fn is_referenceable() -> bool {
        false
    }

    fn schema_name() -> String {
        format!("{}_or_{}", A::schema_name(), B::schema_name())
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let alternatives = |schema| match schema {
            Schema::Bool(false) => vec![],
            Schema::Object(SchemaObject { subschemas: Some(nested), .. }) => {
                nested.one_of.unwrap_or_default()
            }
            single => vec![single],
        };
        let both = [generator.subschema_for::<A>(), generator.subschema_for::<B>()];
        let all: Vec<Schema> = both.into_iter().flat_map(alternatives).collect();
        if all.is_empty() {
            return Schema::Bool(false);
        }
        let mut merged = SchemaObject::default();
        merged.subschemas().one_of = Some(all);
        merged.into()
    }
}
