//! Drops the states that lead nowhere, and merges those that the rest of the scheme cannot tell apart.

use super::{Part, Product, Shape};
use std::collections::HashMap;

/// Each old state's new number, if it is kept.
type Renumbering = Vec<Option<u32>>;

/// Takes parts whose states each count from 0, and also gives the states their places.
pub fn shrunk(mut parts: Vec<Part>) -> Vec<Part> {
    let sizes: Vec<usize> = parts.iter().map(|part| part.states.len()).collect();
    let mut renumberings: Vec<Renumbering> = vec![vec![Some(0)]; parts.len()];
    for (index, part) in parts.iter_mut().enumerate().rev() {
        let own = std::mem::take(&mut renumberings[index]);
        part.states = 0..own.iter().flatten().max().map_or(0, |&last| last as usize + 1);
        match &mut part.shape {
            Shape::Leaf(leaf) => {
                leaf.entries.retain_mut(|entry| own[entry.state].map(|state| entry.state = state as usize).is_some());
            }
            Shape::Join { children, products } => {
                products.retain_mut(|product| own[product.whole as usize].map(|state| product.whole = state).is_some());
                for (side, &child) in children.iter().enumerate() {
                    renumberings[child] = merge(products, side, sizes[child]);
                }
                products.sort_unstable();
                products.shrink_to_fit();
            }
        }
    }
    let mut start = 0;
    for part in &mut parts {
        part.states = start..start + part.states.len();
        start = part.states.end;
    }
    parts
}

/// States of one side are alike if they make the same whole with each state of the other.
fn merge(products: &mut Vec<Product>, side: usize, states: usize) -> Renumbering {
    products.sort_unstable_by_key(|product| {
        u64::from(product.children[side]) << 32 | u64::from(product.children[1 - side])
    });
    let mut renumbering = vec![None; states];
    let mut by_future: HashMap<Vec<[u32; 2]>, u32> = HashMap::new();
    let mut kept = Vec::new();
    for run in products.chunk_by_mut(|a, b| a.children[side] == b.children[side]) {
        let fresh = by_future.len() as u32;
        let future = run.iter().map(|product| [product.children[1 - side], product.whole]).collect();
        let state = *by_future.entry(future).or_insert(fresh);
        renumbering[run[0].children[side] as usize] = Some(state);
        if state == fresh {
            run.iter_mut().for_each(|product| product.children[side] = state);
            kept.extend_from_slice(run);
        }
    }
    *products = kept;
    renumbering
}
