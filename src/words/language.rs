//! The languages, and the one in use.

use fluent_bundle::{FluentBundle, FluentResource, FluentValue};
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Language {
    #[default]
    English,
    Russian,
    Ukrainian,
}

macro_rules! page_files {
    ($code:literal) => {
        page_files!($code: "common" "field" "help" "problems" "tables" "json" "sensors" "sensors-page" "switchgear"
            "switchgear-files" "switchgear-page" "monitoring" "monitoring-page" "units" "units-page" "fuzzy"
            "fuzzy-files" "availability-page")
    };
    ($code:literal: $($name:literal)*) => {
        &[$(include_str!(concat!("../../locales/", $code, "/", $name, ".ftl"))),*]
    };
}

/// The command line speaks only English.
pub(super) const COMMAND_LINE: &str =
    if cfg!(feature = "cli") { include_str!("../../locales/en/command-line.ftl") } else { "" };

impl Language {
    pub const ALL: [Self; 3] = [Self::English, Self::Russian, Self::Ukrainian];

    pub fn code(self) -> &'static str {
        ["en", "ru", "uk"][self as usize]
    }

    /// In that language, so that anyone can find their own.
    pub fn own_name(self) -> &'static str {
        ["English", "Русский", "Українська"][self as usize]
    }

    /// From a tag like `uk-UA`.
    pub fn of_tag(tag: &str) -> Option<Self> {
        let code = tag.split(['-', '_']).next()?;
        Self::ALL.into_iter().find(|language| language.code().eq_ignore_ascii_case(code))
    }

    pub fn current() -> Self {
        IN_USE.with_borrow(|in_use| in_use.0)
    }

    pub fn make_current(self) {
        IN_USE.set((self, Rc::new(self.bundle())));
    }

    /// The decimal mark, and what parts thousands.
    pub(super) fn marks(self) -> [&'static str; 2] {
        if self == Self::English { [".", ","] } else { [",", "\u{a0}"] }
    }

    pub(super) fn files(self) -> &'static [&'static str] {
        match self {
            Self::English => page_files!("en"),
            Self::Russian => page_files!("ru"),
            Self::Ukrainian => page_files!("uk"),
        }
    }

    fn bundle(self) -> FluentBundle<FluentResource> {
        let mut bundle = FluentBundle::new(vec![self.code().parse().unwrap_or_default()]);
        // The isolation marks would end up in terminals and exported files.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(|value, _| match value {
            FluentValue::Number(number) => Some(super::figures::plain(number.value)),
            _ => None,
        }));
        for &source in self.files().iter().chain(&[COMMAND_LINE]) {
            let resource = FluentResource::try_new(source.to_owned()).unwrap_or_else(|(partial, _)| partial);
            bundle.add_resource_overriding(resource);
        }
        bundle
    }
}

thread_local! {
    static IN_USE: RefCell<(Language, Rc<FluentBundle<FluentResource>>)> =
        RefCell::new((Language::English, Rc::new(Language::English.bundle())));
}

pub(super) fn bundle() -> Rc<FluentBundle<FluentResource>> {
    IN_USE.with_borrow(|in_use| in_use.1.clone())
}
