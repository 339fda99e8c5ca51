//! Finds the fields that a value leaves empty everywhere, by listening to what serde skips.

use std::collections::BTreeMap;

use serde::{
    Serialize, Serializer,
    de::value::Error,
    ser::{Impossible, SerializeMap, SerializeSeq, SerializeStruct},
};

/// As `Struct.field`.
pub fn never_filled(value: &impl Serialize) -> Vec<String> {
    let mut filled = BTreeMap::new();
    value
        .serialize(Census {
            filled: &mut filled,
            within: "",
        })
        .unwrap();
    filled
        .into_iter()
        .filter(|(_, filled)| !filled)
        .map(|(field, _)| field)
        .collect()
}

struct Census<'a> {
    filled: &'a mut BTreeMap<String, bool>,
    within: &'static str,
}

impl Census<'_> {
    fn visit<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        value.serialize(Census {
            filled: self.filled,
            within: "",
        })
    }
}

macro_rules! methods {
    ($result:ty = $body:expr; $($name:ident($($argument:ty),*))*) => {$(
        fn $name(self, $(_: $argument),*) -> Result<$result, Error> {
            $body(self)
        }
    )*};
}

type Unused = Impossible<(), Error>;

impl Serializer for Census<'_> {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeTuple = Unused;
    type SerializeTupleStruct = Unused;
    type SerializeTupleVariant = Unused;
    type SerializeStructVariant = Unused;

    methods! { () = |_| Ok(());
        serialize_bool(bool) serialize_char(char) serialize_str(&str) serialize_bytes(&[u8])
        serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64) serialize_f32(f32)
        serialize_u8(u8) serialize_u16(u16) serialize_u32(u32) serialize_u64(u64) serialize_f64(f64)
        serialize_none() serialize_unit() serialize_unit_struct(&str) serialize_unit_variant(&str, u32, &str)
    }
    methods! { Self = Ok; serialize_seq(Option<usize>) serialize_map(Option<usize>) }
    methods! { Unused = |_| Err(serde::ser::Error::custom("the format has no such shape"));
        serialize_tuple(usize) serialize_tuple_struct(&str, usize)
        serialize_tuple_variant(&str, u32, &str, usize) serialize_struct_variant(&str, u32, &str, usize)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<(), Error> {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: &str,
        value: &T,
    ) -> Result<(), Error> {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &str,
        _: u32,
        _: &str,
        value: &T,
    ) -> Result<(), Error> {
        value.serialize(self)
    }

    fn serialize_struct(self, within: &'static str, _: usize) -> Result<Self, Error> {
        Ok(Self { within, ..self })
    }
}

macro_rules! compound {
    ($name:ident: $($visits:ident)*; $($more:item)*) => {
        impl $name for Census<'_> {
            type Ok = ();
            type Error = Error;
            methods! { () = |_| Ok(()); end() }
            $(fn $visits<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
                self.visit(value)
            })*
            $($more)*
        }
    };
}

compound!(SerializeSeq: serialize_element;);
compound!(SerializeMap: serialize_key serialize_value;);
compound! { SerializeStruct:;
    fn serialize_field<T: Serialize + ?Sized>(&mut self, field: &str, value: &T) -> Result<(), Error> {
        self.filled.insert(format!("{}.{field}", self.within), true);
        self.visit(value)
    }

    fn skip_field(&mut self, field: &str) -> Result<(), Error> {
        self.filled.entry(format!("{}.{field}", self.within)).or_default();
        Ok(())
    }
}
