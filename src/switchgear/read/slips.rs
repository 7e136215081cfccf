//! What is valid in a scheme, but more often a slip than meant.

use super::columns::Field;
use crate::files::names;
use crate::switchgear::{Kind, Scheme};
use crate::words::Message;
use std::collections::HashMap;

/// Cyrillic letters, and the Latin ones that look the same.
const LOOK_ALIKES: [&str; 2] = ["АВСЕНІКМОРТХасеіорху", "ABCEHIKMOPTXaceiopxy"];

/// With its item and column, if it has one.
type Slip = (Option<(usize, Field)>, Message);

fn as_it_looks(name: &str) -> String {
    let [cyrillic, latin] = LOOK_ALIKES;
    name.chars()
        .map(|own| cyrillic.chars().zip(latin.chars()).find(|pair| pair.0 == own).map_or(own, |pair| pair.1))
        .collect()
}

/// For each node, another whose name has the same key.
fn twins(scheme: &Scheme, key: fn(&str) -> String) -> Vec<Option<usize>> {
    let (mut first, mut twins) = (HashMap::new(), vec![None; scheme.nodes.len()]);
    for (node, name) in scheme.nodes.iter().enumerate() {
        if let Some(earlier) = first.insert(key(name), node) {
            (twins[node], twins[earlier]) = (Some(earlier), Some(node));
        }
    }
    twins
}

fn misnamed_nodes(scheme: &Scheme) -> Vec<Slip> {
    let mut uses = vec![Vec::new(); scheme.nodes.len()];
    for (index, item) in scheme.items.iter().enumerate().filter(|(_, item)| item.kind != Kind::Current) {
        let ends = [Field::From, Field::To].into_iter().zip(item.ends);
        ends.filter(|(field, _)| field.applies_to(item.kind)).for_each(|(field, node)| uses[node].push((index, field)));
    }
    let (by_look, by_key) = (twins(scheme, as_it_looks), twins(scheme, names::key));
    let slip = |(node, name): (usize, &String)| {
        let lonely = (uses[node].len() == 1).then(|| message!("node-lonely", node = name));
        let doubt = match (by_look[node], by_key[node]) {
            (Some(twin), _) => {
                (twin < node).then(|| message!("node-look-alike", node = name, twin = &scheme.nodes[twin]))
            }
            (_, Some(twin)) => lonely.map(|cause| message!("did-you-mean", cause = cause, name = &scheme.nodes[twin])),
            _ => lonely.filter(|_| !scheme.items[uses[node][0].0].kind.is_branch()),
        };
        Some((uses[node].first().copied(), doubt?))
    };
    scheme.nodes.iter().enumerate().filter_map(slip).collect()
}

pub fn slips(scheme: &Scheme) -> Vec<Slip> {
    let all_closed = scheme.world(&scheme.on_from(0.0)).facts;
    let unfed: Vec<String> =
        (0..scheme.nodes.len()).filter(|&node| !all_closed.get(node)).map(|node| scheme.nodes[node].clone()).collect();
    let exposed: Vec<String> =
        scheme.sources_fed_backwards().iter().map(|&source| scheme.items[source].name.clone()).collect();
    let of_the_whole = if scheme.has(Kind::Source) {
        vec![
            (!unfed.is_empty()).then(|| message!("nodes-unfed", nodes = unfed)),
            (scheme.has(Kind::Current) && !scheme.has(Kind::Load)).then(|| message!("no-load")),
            (!exposed.is_empty()).then(|| message!("sources-without-load", sources = exposed)),
        ]
    } else {
        vec![Some(message!("no-source"))]
    };
    misnamed_nodes(scheme).into_iter().chain(of_the_whole.into_iter().flatten().map(|doubt| (None, doubt))).collect()
}
