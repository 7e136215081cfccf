use super::{Note, Tone};
use crate::findings::Finding;
use crate::words;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct FindingListProps {
    pub findings: Vec<Finding>,
    pub tone: Tone,
    /// How many there are, if not all were kept.
    #[prop_or_default]
    pub total: usize,
    #[prop_or(3)]
    pub shown: usize,
}

#[component]
pub fn FindingList(props: &FindingListProps) -> Html {
    let hidden = props.total.max(props.findings.len()).saturating_sub(props.shown);
    let more = match props.tone {
        Tone::Wrong => say!("more-problems", count = hidden),
        _ => say!("more-warnings", count = hidden),
    };
    html! {
        <>
            for finding in props.findings.iter().take(props.shown) {
                <Note tone={props.tone} text={words::finding(finding)} />
            }
            if hidden > 0 {
                <p class="hint">{ more }</p>
            }
        </>
    }
}
