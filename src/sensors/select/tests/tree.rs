//! The tree alone, on tables large enough for tableaus, cuts and parts, with no heuristic to cover for it.

use super::super::node::Node;
use super::super::objective::{Score, total};
use super::super::prospect::Prospect;
use super::super::reduce::Dominance;
use super::super::tree::{Halt, Host, Tree};
use super::*;
use crate::code::Word;

/// Past this loss the reliability is 0 in floating point, and all selections are alike.
const NO_CHANCE: f64 = 750.0;

struct Listener<'a> {
    objective: &'a Objective<'a>,
    leaders: Leaders,
    floors: Vec<Score>,
}

impl Host for Listener<'_> {
    fn leaders(&self) -> &Leaders {
        &self.leaders
    }

    fn offer(&mut self, copies: &[u8]) -> Result<(), Halt> {
        self.leaders.offer(self.objective.score(copies), copies.to_vec());
        Ok(())
    }

    fn pause(&mut self, _: u64, floor: &dyn Fn() -> Score) -> Result<(), Halt> {
        self.floors.push(floor().lowest(self.objective.score(self.leaders.best())));
        Ok(())
    }
}

/// The score of the best selection from `copies` up. It prunes only what cannot serve or is already worse.
fn plain_search(objective: &Objective, pairs: &[Word], node: Node, best: &mut Score) {
    if node.unmet.iter().any(|unmet| pairs[unmet.pair as usize].weigh(&node.open, &node.room) < unmet.need.into())
        || !objective.score(&node.copies).beats(*best)
    {
        return;
    }
    let Some(sensor) = node.first_choice(pairs) else { return *best = objective.score(&node.copies) };
    let (mut with, mut without) = (node.clone(), node);
    with.take(sensor, 1, pairs);
    without.limit(sensor, 0);
    [with, without].into_iter().for_each(|node| plain_search(objective, pairs, node, best));
}

fn table() -> impl Strategy<Value = Model> {
    prop_oneof![arbitrary::model_with(7..=13, 12..=15, 0.5), arbitrary::model_with(8..=12, 16..=20, 0.17)]
}

proptest! {
    #![proptest_config(crate::testing::seeded(150))]

    #[test]
    fn the_tree_agrees_with_a_plain_search(model in table(), aim in aim()) {
        let survey = |tolerance| Pool::survey(&model, tolerance, pool::USUAL_SIZE);
        let Some(pool) = (0..=aim.tolerance.max(1)).rev().find_map(survey) else { return Ok(()) };
        let objective = Objective::new(&model, aim.goal);
        let everything = model.max_copies();
        let (mut root, mut expected) = (Node::root(&pool), objective.score(&everything));
        plain_search(&objective, pool.pairs(), root.clone(), &mut expected);

        if expected.loss > NO_CHANCE {
            return Ok(());
        }

        let dominance = Dominance::reduce(&mut root, pool.pairs(), &objective);
        let pairs = root.own_pairs(pool.pairs());
        root.floor = floor::of(&pool, &objective, &root, &pairs);
        let mut listener = Listener { objective: &objective, leaders: Leaders::new(1), floors: Vec::new() };
        listener.leaders.offer(objective.score(&everything), everything);
        let mut tree = Tree { objective: &objective, dominance: &dominance, pairs, work: 0 };
        prop_assert!(tree.explore(root, true, &mut listener).is_ok());

        let found = objective.score(listener.leaders.best());
        prop_assert!(too_close(&model, listener.leaders.best(), pool.demand() / 2).is_empty());
        prop_assert!(found.price == expected.price && close(found.loss, expected.loss), "{found:?}, not {expected:?}");
        for floor in listener.floors {
            prop_assert!(floor.price <= expected.price);
            prop_assert!(objective.prices().is_some() || floor.loss <= expected.loss * (1.0 + 1e-9));
        }
    }

    #[test]
    fn further_copies_add_no_less_loss_than_their_costs(
        model in arbitrary::model(12, 8..=8),
        draws in prop::collection::vec([0..3u8, 0..3u8], 8),
    ) {
        let Some(pool) = Pool::survey(&model, 0, pool::USUAL_SIZE) else { return Ok(()) };
        let objective = Objective::new(&model, Goal::Reliable);
        let [copies, further] = [0, 1].map(|part| draws.iter().map(|draw| draw[part]).collect::<Vec<u8>>());
        let node = Node { copies, room: vec![2; 8], open: [true; 8].into_iter().collect(), ..Node::root(&pool) };
        let costs = Prospect::new(&objective, &node).costs(further.iter().sum::<u8>().into());
        let all: Vec<u8> = draws.iter().map(|draw| draw[0] + draw[1]).collect();
        let (bound, loss) = (objective.loss(&node.copies) + total(&costs, &further), objective.loss(&all));
        prop_assert!(loss > NO_CHANCE || bound <= loss * (1.0 + 1e-12), "{bound} against {loss}");
    }
}
