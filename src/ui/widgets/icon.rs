//! Line icons on a 24-unit square, in the colour of the text.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    Undo,
    Redo,
    Open,
    Download,
    Paste,
    Plus,
    Minus,
    Check,
    Close,
    Warning,
    Chevron,
    Arrow,
    Back,
    Fit,
    Copy,
    Bin,
    Link,
    Page,
    Table,
    Help,
}

impl Icon {
    fn path(self) -> &'static str {
        match self {
            Self::Undo => "M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3",
            Self::Redo => "m15 5 5 5-5 5m5-5H10a5 5 0 0 0 0 10h3",
            Self::Open => "M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z",
            Self::Download => "M12 4v11m-5-5 5 5 5-5M5 20h14",
            Self::Paste => "M9 3h6v4H9zM9 5H5v16h14V5h-4",
            Self::Plus => "M12 5v14M5 12h14",
            Self::Minus => "M5 12h14",
            Self::Check => "m5 13 4.5 4.5L19 7",
            Self::Close => "m6 6 12 12M18 6 6 18",
            Self::Warning => "M12 3.5 2.5 20h19zM12 10v4.5m0 2.7v.1",
            Self::Chevron => "m7 10 5 5 5-5",
            Self::Copy => "M9 9h11v11H9zM5 15H4V4h11v1",
            Self::Bin => "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
            Self::Link => "m9.5 14.5 5-5M11 6l1-1a5 5 0 0 1 7 7l-1 1m-5 5-1 1a5 5 0 0 1-7-7l1-1",
            Self::Page => "M6 3h8l4 4v14H6zm3 9h6m-6 4h6",
            Self::Table => "M4 5h16v14H4zm0 5h16M4 14.5h16M10 5v14",
            Self::Help => "M12 2.5a9.5 9.5 0 1 0 .01 0M9.2 9.5a2.9 2.9 0 1 1 4.3 2.5c-1 .6-1.5 1-1.5 2m0 3v.1",
            Self::Back => "M19 12H5m6-6-6 6 6 6",
            Self::Fit => "M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5",
            Self::Arrow => "M5 12h14m-6-6 6 6-6 6",
        }
    }

    pub fn html(self) -> Html {
        html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={self.path()} /></svg> }
    }
}
