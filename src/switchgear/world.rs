//! One world: every switch, source and load fixed, and the voltages and currents that follow.

use super::blocks::blocks;
use super::{Fact, Kind, Scheme};
use crate::code::Word;

pub struct World {
    pub facts: Word,
    /// Before the impossible worlds are taken out.
    pub ln_prior: f64,
    /// The closed earthing switches on live nodes. With any, the world is impossible.
    pub shorts: Vec<usize>,
}

impl Scheme {
    /// `on` has a bit for each item.
    pub fn world(&self, on: &Word) -> World {
        let mut facts = Word::zeros(self.fact_count());
        let [supply, demand] = [self.nodes.len(), self.nodes.len() + 1];
        let (mut members, mut edges, mut loads) = (Vec::new(), Vec::new(), Vec::new());
        for index in on.ones() {
            facts.set(self.index_of(Fact::On(index)), true);
            let item = &self.items[index];
            match item.kind {
                Kind::Load => loads.push([item.ends[0], demand]),
                Kind::Source => edges.push([supply, item.ends[0]]),
                kind if kind.is_branch() => {
                    members.push((index, edges.len()));
                    edges.push(item.ends);
                }
                _ => {}
            }
        }
        for (&[from, to], _) in edges.iter().zip(blocks(supply + 1, &edges, supply)).filter(|(_, b)| b.is_some()) {
            facts.set(to, true);
            facts.set(if from == supply { to } else { from }, true);
        }

        // With this last edge, a path from a source to a load closes into a cycle.
        edges.extend(loads.into_iter().chain([[supply, demand]]));
        let blocks = blocks(demand + 1, &edges, supply);
        for (index, edge) in members {
            facts.set(self.index_of(Fact::Carries(index)), blocks[edge] == blocks[edges.len() - 1]);
        }

        let is_short =
            |&index: &usize| self.items[index].kind == Kind::Earthing && facts.get(self.items[index].ends[0]);
        let shorts = on.ones().filter(is_short).collect();
        let chances = self.items.iter().enumerate().map(|(index, item)| match on.get(index) {
            true => item.probability.ln(),
            false => (-item.probability).ln_1p(),
        });
        World { facts, ln_prior: chances.sum(), shorts }
    }

    /// The items that are on at least this often.
    pub fn on_from(&self, probability: f64) -> Word {
        self.items.iter().map(|item| item.probability >= probability).collect()
    }

    /// Each item as it mostly is, with any earthing switch opened that this would make live.
    pub fn usual_world(&self) -> World {
        let mut on = self.on_from(0.5);
        let shorts = self.world(&on).shorts;
        // One that is certainly closed cannot be opened, so the rest must give way.
        if shorts.iter().any(|&earthing| self.items[earthing].probability >= 1.0) {
            return self.world(&self.on_from(1.0));
        }
        shorts.into_iter().for_each(|earthing| on.set(earthing, false));
        self.world(&on)
    }

    /// There are two to the power of [`Self::variables`], less the impossible ones.
    pub fn every_world(&self) -> impl Iterator<Item = World> {
        let (variables, fixed) = (self.variables(), self.on_from(1.0));
        let worlds = (0..1u64 << variables.len()).map(move |choice| {
            let mut on = fixed.clone();
            variables.iter().enumerate().for_each(|(place, &item)| on.set(item, choice >> place & 1 == 1));
            self.world(&on)
        });
        worlds.filter(|world| world.shorts.is_empty())
    }

    /// The sources without a load on their node that another source could feed through a current indicator.
    pub fn sources_fed_backwards(&self) -> Vec<usize> {
        let of_kind = |kind: Kind| self.items.iter().enumerate().filter(move |(_, item)| item.kind == kind);
        let mut source_at = vec![None; self.nodes.len()];
        of_kind(Kind::Source).for_each(|(index, source)| source_at[source.ends[0]] = Some(index));
        let sources: Vec<usize> = source_at.iter().flatten().copied().collect();
        of_kind(Kind::Load).for_each(|(_, load)| source_at[load.ends[0]] = None);

        let supply = self.nodes.len();
        let branches: Vec<usize> = self.branches().map(|(index, _)| index).collect();
        let feeds = sources.iter().map(|&source| [supply, self.items[source].ends[0]]);
        let edges: Vec<_> = feeds.chain(branches.iter().map(|&branch| self.items[branch].ends)).collect();
        let blocks = blocks(supply + 1, &edges, supply);
        let watched = of_kind(Kind::Current).filter_map(|(_, item)| branches.binary_search(&item.branch?).ok());
        let watched: Vec<_> = watched.map(|branch| blocks[sources.len() + branch]).collect();
        let exposed = sources.iter().zip(&blocks).filter(|(_, block)| watched.contains(block));
        exposed.filter_map(|(&source, _)| source_at[self.items[source].ends[0]]).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::switchgear::arbitrary;
    use proptest::prelude::*;

    /// Walks every simple path from a node, marking what it reaches and what leads to a load.
    fn walk(scheme: &Scheme, on: &Word, nodes: &mut Vec<usize>, branches: &mut Vec<usize>, facts: &mut Word) {
        let node = *nodes.last().unwrap();
        facts.set(node, true);
        if on.ones().any(|index| scheme.items[index].kind == Kind::Load && scheme.items[index].ends[0] == node) {
            branches.iter().for_each(|&branch| facts.set(scheme.index_of(Fact::Carries(branch)), true));
        }
        for &(branch, other) in &scheme.adjacency()[node] {
            if on.get(branch) && !nodes.contains(&other) {
                nodes.push(other);
                branches.push(branch);
                walk(scheme, on, nodes, branches, facts);
                nodes.pop();
                branches.pop();
            }
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(300))]

        #[test]
        fn voltages_and_currents_are_those_of_the_listed_paths(model in arbitrary::meshed(), bits: [u32; 2]) {
            let scheme = model.scheme().unwrap();
            let on: Word = (0..scheme.items.len()).map(|item| (bits[0] | bits[1]) >> item & 1 == 1).collect();
            let mut facts = Word::zeros(scheme.fact_count());
            for index in on.ones() {
                facts.set(scheme.index_of(Fact::On(index)), true);
                if scheme.items[index].kind == Kind::Source {
                    walk(scheme, &on, &mut vec![scheme.items[index].ends[0]], &mut Vec::new(), &mut facts);
                }
            }
            prop_assert_eq!(scheme.world(&on).facts, facts);
        }
    }
}
