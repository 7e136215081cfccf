//! Something to say, before it is put in any language.

use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// A Fluent message's id with its arguments. Build one with [`message!`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message {
    pub id: Cow<'static, str>,
    pub arguments: Vec<(Cow<'static, str>, Argument)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Argument {
    Text(String),
    Number(f64),
    Names(Vec<String>),
    Nested(Message),
}

// There are over a thousand uses, so keeping all this out of line saves much of the download.
impl Message {
    #[inline(never)]
    pub fn new<const N: usize>(id: &'static str, arguments: [(&'static str, Argument); N]) -> Self {
        Self { id: id.into(), arguments: arguments.into_iter().map(|(name, value)| (name.into(), value)).collect() }
    }

    #[inline(never)]
    pub fn worded<const N: usize>(id: &'static str, arguments: [(&'static str, Argument); N]) -> String {
        super::word(&Self::new(id, arguments))
    }
}

macro_rules! argument_from {
    ($($source:ty => |$value:ident| $argument:expr),* $(,)?) => {$(
        impl From<$source> for Argument {
            #[inline(never)]
            fn from($value: $source) -> Self {
                $argument
            }
        }
    )*};
}

argument_from! {
    &str => |text| Self::Text(text.to_owned()),
    &String => |text| Self::Text(text.clone()),
    String => |text| Self::Text(text),
    f64 => |number| Self::Number(number),
    usize => |count| Self::Number(count as f64),
    u32 => |count| Self::Number(count.into()),
    u8 => |count| Self::Number(count.into()),
    Vec<String> => |names| Self::Names(names),
    Message => |message| Self::Nested(message),
}

/// `message!("id", name = value, …)`. A test holds each use against the Fluent files.
macro_rules! message {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::words::Message::new($id, [$((stringify!($name), $crate::words::Argument::from($value))),*])
    };
}

/// As [`message!`], worded at once.
macro_rules! say {
    ($id:literal $(,)?) => {
        $crate::words::plain($id)
    };
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::words::Message::worded($id, [$((stringify!($name), $crate::words::Argument::from($value))),*])
    };
}
