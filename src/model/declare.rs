//! The shapes that stored data takes: records, choices and scalars written as text.

use super::{
    FieldKind, Holds, Text,
    misspelling::{UnknownWord, squash},
};

/// A stored struct: every field is optional in the file and left out when empty, and unknown keys are refused.
/// The expression in brackets adds to the `FieldKind` of all that is in it.
macro_rules! record {
    ($(#[$meta:meta])* pub struct $($rest:tt)*) => {
        record! { [|kind| kind] $(#[$meta])* pub struct $($rest)* }
    };
    ([$qualify:expr] $(#[$meta:meta])* pub struct $name:ident {
        $($(#[$field_meta:meta])* pub $field:ident: $type:ty),* $(,)?
    }) => {
        #[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
        #[serde(deny_unknown_fields, expecting = "keys with values, such as `title: ...`")]
        $(#[$meta])*
        pub struct $name {
            $($(#[$field_meta])*
            #[serde(default, skip_serializing_if = "crate::model::is_default")]
            pub $field: $type),*
        }

        impl $crate::model::Texts for $name {
            fn each_text(&mut self, _visit: &mut dyn FnMut(&mut $crate::model::Text)) {
                $($crate::model::Texts::each_text(&mut self.$field, _visit);)*
            }

            fn field_kind(path: &[&str]) -> $crate::model::FieldKind {
                let qualify: fn($crate::model::FieldKind) -> $crate::model::FieldKind = $qualify;
                qualify(match path {
                    [] => $crate::model::FieldKind::ending($crate::model::Holds::Several, path),
                    $([stringify!($field), rest @ ..] => <$type as $crate::model::Texts>::field_kind(rest),)*
                    _ => return $crate::model::FieldKind::UNKNOWN,
                })
            }
        }
    };
}

/// A record with an `id`, which lists find it by.
macro_rules! item {
    ($([$qualify:expr])? $(#[$meta:meta])* pub struct $name:ident { $($fields:tt)* }) => {
        record! { $([$qualify])? $(#[$meta])* pub struct $name { $($fields)* } }

        impl $crate::model::Item for $name {
            fn id(&self) -> &$crate::model::Id {
                &self.id
            }

            fn with_id(id: $crate::model::Id) -> Self {
                Self { id, ..Self::default() }
            }
        }
    };
}

/// A record that tells of the study, and that no result is worked out from.
macro_rules! account {
    ($($declaration:tt)*) => {
        record! { [|kind| $crate::model::FieldKind { is_only_an_account: true, ..kind }] $($declaration)* }
    };
}

/// The same with an `id`.
macro_rules! account_item {
    ($($declaration:tt)*) => {
        item! { [|kind| $crate::model::FieldKind { is_only_an_account: true, ..kind }] $($declaration)* }
    };
}

/// An account of who somebody is, or of what they said.
macro_rules! personal_item {
    ($($declaration:tt)*) => {
        item! {
            [|kind| $crate::model::FieldKind { is_only_an_account: true, is_personal: true, ..kind }]
            $($declaration)*
        }
    };
}

/// Marks single values that no result is worked out from.
macro_rules! account_values {
    ($($name:ty),*) => {$(
        impl $crate::model::Texts for $name {
            fn each_text(&mut self, _: &mut dyn FnMut(&mut $crate::model::Text)) {}

            fn field_kind(path: &[&str]) -> $crate::model::FieldKind {
                let kind = $crate::model::FieldKind::ending($crate::model::Holds::Value, path);
                $crate::model::FieldKind { is_only_an_account: true, ..kind }
            }
        }
    )*};
}

/// Stores a type through its `FromStr` and the given spelling.
macro_rules! stored_as_text {
    ($name:ty, $expecting:expr, $spell:expr $(, $examples:expr)?) => {
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serde::Serialize::serialize(&$spell(self), serializer)
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let visitor = $crate::model::Parsed::new($expecting);
                // Asking for an owned string tells the YAML reader that this is prose, in which `#2` is a word.
                if std::any::TypeId::of::<Self>() == std::any::TypeId::of::<$crate::model::Text>() {
                    deserializer.deserialize_string(visitor)
                } else {
                    deserializer.deserialize_str(visitor)
                }
            }
        }

        #[cfg(feature = "schema")]
        impl schemars::JsonSchema for $name {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                schemars::json_schema!({
                    "type": ["string", "number", "boolean"],
                    "description": $expecting
                    $(, "examples": $examples)?
                })
            }
        }
    };
}

/// The JSON Schema of a type that has a short and a long form.
#[cfg(feature = "schema")]
macro_rules! schema_of_either {
    ($name:ty, $short:ty, $long:ty) => {
        impl schemars::JsonSchema for $name {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
                let forms = [generator.subschema_for::<$short>(), generator.subschema_for::<$long>()];
                schemars::json_schema!({ "anyOf": forms })
            }
        }
    };
}

/// Marks types that hold no prose.
macro_rules! without_text {
    ($($name:ty),*) => {$(
        impl $crate::model::Texts for $name {
            fn each_text(&mut self, _: &mut dyn FnMut(&mut $crate::model::Text)) {}
        }
    )*};
}

/// An enum stored by key and read in any letter case or spacing: `Variant = "key" | "alias", "Label";`.
macro_rules! choice {
    ($(#[$meta:meta])* pub enum $name:ident {
        $($(#[$variant_meta:meta])* $variant:ident = $key:literal $(| $alias:literal)*, $label:literal;)*
    }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $(#[$meta])*
        pub enum $name { $($(#[$variant_meta])* $variant),* }

        impl $crate::model::Choice for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),*];

            fn spellings(self) -> &'static [&'static str] {
                match self { $(Self::$variant => &[$key, $($alias,)* $label]),* }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.pad($crate::model::Choice::label(*self))
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::model::UnknownWord;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                $crate::model::Choice::parse(text)
            }
        }

        stored_as_text!(
            $name,
            concat!("one of:" $(, " ", $key)*),
            |choice: &$name| $crate::model::Choice::key(*choice),
            [$($key),*]
        );
        without_text!($name);
    };
}

/// One of a fixed set of words.
pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [Self];

    /// The stored key first, the label last, other accepted names between.
    fn spellings(self) -> &'static [&'static str];

    fn key(self) -> &'static str {
        self.spellings().first().copied().unwrap_or_default()
    }

    fn label(self) -> &'static str {
        self.spellings().last().copied().unwrap_or_default()
    }

    fn parse(text: &str) -> Result<Self, UnknownWord> {
        let choices = || Self::ALL.iter().copied();
        let spelt = || {
            let typed = squash(text);
            choices().find(|choice| {
                choice
                    .spellings()
                    .iter()
                    .any(|spelling| squash(spelling) == typed)
            })
        };
        choices()
            .find(|choice| choice.key() == text)
            .or_else(spelt)
            .ok_or_else(|| UnknownWord::new(text, choices().map(Self::key)))
    }
}

/// Reaches every piece of prose, so that a rewrite cannot miss a field, and tells prose from the rest.
pub trait Texts {
    fn each_text(&mut self, visit: &mut dyn FnMut(&mut Text));

    /// What these stored keys lead to. Unless a type says otherwise, it is one value that bears on the results.
    fn field_kind(path: &[&str]) -> FieldKind {
        FieldKind::ending(Holds::Value, path)
    }
}

without_text!(bool, u8, u32, f64);

impl<T: Texts> Texts for Option<T> {
    fn field_kind(path: &[&str]) -> FieldKind {
        T::field_kind(path)
    }

    fn each_text(&mut self, visit: &mut dyn FnMut(&mut Text)) {
        for value in self.iter_mut() {
            value.each_text(visit);
        }
    }
}

impl<T: Texts> Texts for Vec<T> {
    fn field_kind(path: &[&str]) -> FieldKind {
        FieldKind::within::<T>(path)
    }

    fn each_text(&mut self, visit: &mut dyn FnMut(&mut Text)) {
        for value in self.iter_mut() {
            value.each_text(visit);
        }
    }
}

pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
